const t = require('tap');
const { Project } = require('../helpers/project');

const project = new Project(t, {}, ['jest', 'jest-environment-jsdom', 'vitest', '@sentry/node']);
project.write('package.json', '{}');
project.copyPackage();

const JEST = 'node node_modules/jest/bin/jest.js --no-cache --transform={}';
const VITEST = 'node node_modules/vitest/vitest.mjs run';

t.test('test runners still capture the console, also after restore', async (t) => {
  const body = `test('logs', () => {
    const before = console.log;
    ttytint();
    console.log('first %s', ttytint.ansi('%d').red, 1);
    ttytint.restore();
    if (console.log !== before) throw new Error('not restored');
    console.log('second');
  });`;
  project.write('jest.test.js', `const ttytint = require('ttytint'); ${body}`);
  project.write('vitest.test.mjs', `import { test } from 'vitest'; import ttytint from 'ttytint'; ${body}`);
  project.write('node.spec.js', `const { test } = require('node:test'); const ttytint = require('ttytint'); ${body}`);
  for (const [command, captured] of [
    [`${JEST} jest.test`, /console\.log\s+first %d 1\n.*console\.log\s+second/s],
    [`NO_COLOR=1 ${VITEST} vitest.test`, /stdout \| .*logs\nfirst %d 1\nsecond/],
    ['node --test --test-reporter=tap node.spec.js', /# first %d 1\n# second/],
  ]) {
    t.match(project.piped(`${command} 2>&1`), { status: 0, stdout: captured }, command);
  }
});

t.test('a runner that picks the browser build gets what Node does', async (t) => {
  // Only this module differs in that build, so the copies here say when they are loaded.
  for (const file of ['browser/runtime.js', 'module/browser/runtime.mjs'].map(
    (name) => `node_modules/ttytint/dist/${name}`,
  ))
    project.write(file, `${project.read(file)}\nglobalThis.runtime = 'browser';`);
  const body = `test('logs', () => {
    ttytint();
    const facts = [globalThis.runtime, ttytint.explain().reason, ttytint.format(() => false, '%s %o', ttytint.ansi([1, 2]).red, 1)];
    console.log('<%s>', ttytint.ansi('x').red, facts.join('|'));
  });`;
  project.write('dom.test.js', `const ttytint = require('ttytint'); ${body}`);
  project.write('condition.test.mjs', `import { test } from 'vitest'; import ttytint from 'ttytint'; ${body}`);
  project.write('browser.config.mjs', "export default { ssr: { resolve: { conditions: ['browser'] } } };");
  // `require` does not look for a runtime where Node gives its modules without one.
  for (const [command, runtime] of [
    [`${JEST} --env=jsdom dom.test`, ''],
    [`${VITEST} -c browser.config.mjs condition.test`, 'browser'],
  ]) {
    const { stdout } = project.piped(`NO_COLOR=1 ${command} 2>&1`);
    t.match(stdout, `<x> ${runtime}|NO_COLOR is set|[ 1, 2 ] 1\n`, command);
  }
});

t.test('Jest names the caller of an unpatched console', async (t) => {
  project.write(
    'origin.test.js',
    "const { ansi, toConsoleArgs } = require('ttytint'); test('logs', () => console.log(...toConsoleArgs(ansi('x').red)));",
  );
  t.match(project.piped(`${JEST} origin.test 2>&1`).stdout, /console\.log\s+x\s+at \S+ \(origin\.test\.js/);
});

t.test("Sentry's breadcrumbs are plain and filled in, by the manual's recipe", async (t) => {
  project.write(
    'sentry.js',
    `const Sentry = require('@sentry/node');
    const init = require('ttytint');
    Sentry.init({
      dsn: 'http://key@127.0.0.1/1',
      transport: () => ({ send: async () => ({}), flush: async () => true }),
      beforeBreadcrumb: (crumb) => crumb.category === 'console' ? { ...crumb, message: init.strip(crumb.message), data: undefined } : crumb,
    });
    init(null, null, true);
    console.log(init.ansi('%d files').red, 3);
    process.stderr.write(JSON.stringify(Sentry.getIsolationScope().getScopeData().breadcrumbs.map(({ message }) => message)));`,
  );
  t.strictSame(project.piped('node sentry.js --color'), {
    stdout: '\x1b[31m3 files\x1b[39m\n',
    stderr: '["3 files"]',
    status: 0,
  });
});
