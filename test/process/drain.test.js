const t = require('tap');
const { Project } = require('../helpers/project');

const project = new Project(t, {
  'big.js': "console.log('x'.repeat(999_999)); console.error('y'.repeat(999_999)); process.exit(3);",
  'endless.js': "setInterval(() => console.log('x'.repeat(99_999)), 1); setTimeout(process.exit, 500, 4);",
});
const COUNT = '2>&1 | { sleep 0.4; wc -c; }';

t.test('all output reaches a late reader before an exit, by each way of loading it', async (t) => {
  for (const loading of ['-r', '--import'])
    t.match(project.piped(`node ${loading} ttytint/drain big.js ${COUNT}`), { stdout: /^2000000$/m, status: 3 });
});

t.test('init and auto do not turn it on', async (t) => {
  t.ok(Number(project.piped(`node -r ttytint/register -r ttytint/auto big.js ${COUNT}`).stdout) < 2e6);
});

t.test('a reader that leaves has the effect that it has on plain Node', async (t) => {
  const [plain, drained] = ['', '-r ttytint/drain'].map((flag) => project.piped(`node ${flag} endless.js | head -c1`));
  t.strictSame([drained.status, drained.stdout], [plain.status, plain.stdout]);
});
