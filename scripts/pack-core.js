/** Usage: node scripts/pack-core.js [FOLDER]. Makes ttytint-core-<version>.tgz there, or in the project's folder. */
const { writeFileSync } = require('node:fs');
const path = require('node:path');
const { version } = require('../package.json');
const { coreFiles } = require('./build/core');
const { tarballOf } = require('./build/tarball');

const file = path.resolve(process.argv[2] ?? path.join(__dirname, '..'), `ttytint-core-${version}.tgz`);
coreFiles().then((files) => writeFileSync(file, tarballOf(files)));
