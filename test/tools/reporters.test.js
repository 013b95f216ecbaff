/** The ESLint formatter and the test reporter of docs/examples, and real assertion libraries. */
const t = require('tap');
const { programProject } = require('../helpers/programs');
const { installed } = require('../helpers/project');
const { compile, problemsOf } = require('../helpers/types');

const project = programProject(t, ['eslint', 'chai', 'expect']);
project.write('eslint.config.mjs', "export default [{ rules: { 'no-var': 1, eqeqeq: 2 } }];");
project.write('broken.js', 'let = ;');
const eslint = (rest) => `${installed('.bin/eslint')} --format ./eslint-formatter.mjs ${rest}`;

t.test('the formatter is strict TypeScript', async (t) => {
  const options = { skipLibCheck: true, types: ['node'], typeRoots: [installed('@types')] };
  t.strictSame(problemsOf(compile(project, ['eslint-formatter.mts'], options)), []);
});

t.test('ESLint shows its fixes and suggestions through the formatter', async (t) => {
  const { stdout, status } = project.piped(eslint('src/cart.js'));
  t.equal(status, 1);
  t.match(stdout, /^warning\[no-var\].*src\/cart\.js:3:2.*fix:\n3 │ - +var sum = 0;\n3 │ \+ +let sum = 0;\n/s);
  t.match(stdout, /suggestion: Use '===' instead of '=='\.\n.*\n4 │ \+.*=== 0.*\n.*\n\n1 error, 1 warning\n$/);
  t.match(project.piped(`FORMAT=line ${eslint('broken.js')}`).stdout, /^broken\.js:1:1: error: Parsing error/);
  t.strictSame(project.piped(eslint('src/clean.js')), { stdout: '', stderr: '', status: 0 });
  const { screen } = await project.onTerminal(`FORMAT=compact ${eslint('src/cart.js')}`, { columns: 50 });
  t.match(screen, ['src/cart.js', /3:2.*<fg=5\|warning> +Unexpected var/]);
});

t.test("the values of chai's and jest's assertions show as our diff", async (t) => {
  project.write(
    'assertions.mjs',
    `import { expect as chai } from 'chai'; import { expect } from 'expect'; import { trace } from 'ttytint/report';
    const [actual, expected] = [{ total: 20 }, { total: 30 }];
    const checks = [() => chai(actual).to.eql(expected), () => expect(actual).toEqual(expected),
      () => chai(1).not.to.equal(1), () => expect(1).not.toBe(1), () => chai(1).to.be.above(2), () => expect(1).toBeGreaterThan(2)];
    console.log(JSON.stringify(checks.map((check) => { try { check(); } catch (error) { return String(trace(error, { source: false })); } })));`,
  );
  const traces = JSON.parse(project.piped('node assertions.mjs').stdout);
  for (const text of traces.slice(0, 2))
    t.match(text, /^.*\n\n {2}- expected\n.*\n.*\n.*- +total: 30\n.*\+ +total: 20\n/);
  for (const text of traces.slice(2)) t.notMatch(text, '- expected');
});
