/** ttytint/testing under each test runner, with fake timers on and off, and in environments that would change output. */
const t = require('tap');
const { Project, installed } = require('../helpers/project');

const BODY = `
init();
async function check() {
  const work = async ({ stderr }) => {
    console.log('%s', ansi('result').green, { a: 1 });
    const task = createTasks().add('copy', { total: 40 });
    for (let step = 0; step < 20; step++) task.advance();
    const live = stderr.text();
    stderr.advance(1500);
    task.fail('no room');
    console.error('%s', ansi('failed').color('error'));
    return live;
  };
  const { stdout, stderr, result } = await capture(work, { stderr: { columns: 40 } });
  assert.equal(stdout.output, 'result { a: 1 }\\n');
  assert.match(result, /^⠋ copy .* 50%/);
  assert.equal(stderr.markup(), '{red ✖} copy  {dim 1.5s}  no room\\n{red failed}');
  const terminal = createTerminal();
  new Console(terminal).log(ansi('a').hex('#123456'));
  assert.equal(terminal.markup(), '{#123456 a}');
}
test('real timers', check);
test('fake timers', async () => { const restore = fakeTimers(); try { await check(); } finally { restore(); } });`;

const NAMES = {
  'node:assert/strict': 'assert',
  'node:console': '{ Console }',
  'ttytint/status': '{ createTasks }',
  'ttytint/testing': '{ capture, createTerminal }',
  ttytint: 'init',
};
const preamble = (load) => `${Object.entries(NAMES).map(load).join('\n')}\nconst { ansi } = init;`;
const REQUIRES = preamble(([from, names]) => `const ${names} = require('${from}');`);
const IMPORTS = preamble(([from, names]) => `import ${names} from '${from}';`);
const NODES_TIMERS = `const { mock } = require('node:test'); const fakeTimers = () => (mock.timers.enable(), () => mock.timers.reset());`;
const timersOf = (name) => `const fakeTimers = () => (${name}.useFakeTimers(), () => ${name}.useRealTimers());`;

const project = new Project(
  t,
  {
    'package.json': '{}',
    'node.cjs': `${REQUIRES} const { test } = require('node:test'); ${NODES_TIMERS} ${BODY}`,
    'tap.cjs': `${REQUIRES} const { test } = require('tap'); ${NODES_TIMERS} ${BODY}`,
    'jest.test.cjs': `${REQUIRES} ${timersOf('jest')} ${BODY}`,
    'vitest.spec.mjs': `${IMPORTS} import { test, vi } from 'vitest'; ${timersOf('vi')} ${BODY}`,
  },
  ['tap', 'vitest'],
).copyPackage();

const COMMANDS = {
  'node --test node.cjs': /pass 2\b/,
  'node tap.cjs': /ok 2 - fake timers/,
  [`${installed('.bin/jest')} --testRegex jest.test.cjs`]: /2 passed/,
  [`${installed('.bin/vitest')} run vitest.spec`]: /2 passed/,
};

for (const [command, stdout] of Object.entries(COMMANDS)) {
  t.test(command.replace(/^\S*\//, ''), async (t) => {
    for (const env of ['', 'CI=1 NO_COLOR=1', 'FORCE_COLOR=1 GITHUB_ACTIONS=true'])
      t.match(project.piped(`${env} ${command} 2>&1 | cat`), { stdout, status: 0 }, env);
  });
}
