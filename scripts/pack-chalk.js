/** Usage: node scripts/pack-chalk.js [FOLDER]. Makes ttytint-chalk-<version>.tgz there, or in the project's folder. */
const { writeFileSync } = require('node:fs');
const path = require('node:path');
const { version } = require('../package.json');
const { chalkTarball } = require('./build/chalk');

const file = path.resolve(process.argv[2] ?? path.join(__dirname, '..'), `ttytint-chalk-${version}.tgz`);
chalkTarball().then((tarball) => writeFileSync(file, tarball));
