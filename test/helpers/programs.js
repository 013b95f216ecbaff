/** A folder in which the programs of docs/examples run, with what they work on. */
const { readFileSync, readdirSync } = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { Project, ROOT } = require('./project');

const FOLDER = path.join(ROOT, 'docs/examples');
const PROGRAMS = readdirSync(FOLDER).map((file) => path.basename(file, '.ts'));

const WORK = "console.log('working'); setTimeout(() => {}, 100);";
const FAILURE = `process.stdout.write('running 1/2\\r'); console.log('running 2/2');
  console.error(require('util').styleText('red', 'FAIL') + ' cart.test.js: the total of two items is 30, and not 20');
  process.exitCode = 1;`;

const TESTS = `import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
describe('cart', () => {
  it('adds', () => {});
  describe('total', () => {
    it('sums', () => assert.deepEqual([20], [30]));
    it.skip('rounds', () => {});
  });
});`;

/** `linked` names more packages to install. */
function programProject(t, linked = []) {
  const files = {
    'cart.test.mjs': TESTS,
    'template/index.js': '',
    'template/README.md': '',
    'src/cart.js':
      "// 合計\nexport function total(items) {\n\tvar sum = 0;\n\tif (items.length == 0) return '空'; // nothing is in the cart yet\n\treturn sum;\n}\n",
    'src/clean.js': '',
  };
  for (const name of ['api', 'web'])
    for (const step of ['build', 'lint', 'test']) files[`packages/${name}/${step}.js`] = WORK;
  files['packages/web/test.js'] = FAILURE;
  for (const name of PROGRAMS) {
    files[`${name}.mts`] = readFileSync(path.join(FOLDER, `${name}.ts`), 'utf8');
    files[`${name}.mjs`] = ts.transpile(files[`${name}.mts`], { target: 'es2022', module: 'esnext' });
  }
  return new Project(t, files, ['ttytint', '@clack/prompts', 'commander', ...linked]);
}

module.exports = { PROGRAMS, programProject };
