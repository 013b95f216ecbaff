/** Usage: node scripts/pictures.js. Draws each picture of the manual from the example above it. */
const { mkdirSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { EXAMPLES, exampleProject } = require('../test/helpers/examples');
const { pictureOf } = require('../test/helpers/pictures');

const project = exampleProject({ teardown: (remove) => process.on('exit', remove) });
for (const example of EXAMPLES.filter(({ picture }) => picture)) {
  mkdirSync(path.dirname(example.picture), { recursive: true });
  writeFileSync(example.picture, pictureOf(project, example));
}
