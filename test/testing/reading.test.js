const t = require('tap');
const { ansi, write } = require('../../lib/index.ts');
const { createTasks } = require('../../lib/status/index.ts');
const { toSvg } = require('../../lib/svg/index.ts');
const { createTerminal } = require('../../lib/testing/index.ts');

t.test('svg is the picture of what shows', async (t) => {
  const terminal = createTerminal({ columns: 20, background: 'dark' });
  const task = createTasks({ stream: terminal }).add('copy');
  terminal.advance(1500);
  task.done();
  terminal.write('\n\n');
  const shown = '\x1b[32m✔\x1b[39m copy  \x1b[2m1.5s\x1b[22m';
  t.equal(terminal.svg({ title: '$ cp' }), toSvg(shown, { title: '$ cp', columns: 20, background: 'dark' }));
  t.throws(() => terminal.svg({ titel: '' }), /title/);
});

t.test('markup shows links when it is asked to', async (t) => {
  const terminal = createTerminal();
  const address = 'https://a.bg/underline';
  write(terminal, 'see %s or %s', ansi('the docs').link(address), ansi('b').red.link('https://b.example/'));
  t.equal(terminal.markup(), 'see the docs or {red b}');
  t.equal(terminal.markup({ links: true }), `see {link(${address}) the docs} or {red.link(https://b.example/) b}`);
  t.strictSame([0, null, { other: 1 }].map(terminal.markup), Array(3).fill(terminal.markup()), 'as a callback');
  t.throws(() => terminal.markup({ links: 1 }), /links must be/);
});

t.test('waitFor sees text that comes later, and shows the screen when it gives up', async (t) => {
  const terminal = createTerminal();
  setTimeout(() => terminal.write('one\nName? '), 10);
  await terminal.waitFor('Name? ');
  const pattern = /^one$/gm;
  await terminal.waitFor(pattern);
  await terminal.waitFor(pattern);
  await t.rejects(terminal.waitFor(/two/, { timeout: 5 }), {
    message: '/two/ did not show in 5 ms. The screen:\none\nName?',
  });
  await t.rejects(terminal.waitFor(1), /must be a string or a RegExp/);
  await t.rejects(terminal.waitFor('a', { timeout: -1 }), /timeout must be a number/);
});

t.test('a long advance draws only its last frames, and ends as many short ones do', async (t) => {
  const after = (steps, milliseconds) => {
    const terminal = createTerminal();
    createTasks({ stream: terminal }).add('wait');
    for (let step = 0; step < steps; step++) terminal.advance(milliseconds);
    return terminal;
  };
  t.equal(after(1, 600_130).text(), after(10, 60_013).text());
  t.ok(after(1, 86_400_000).output.length < 200_000);
});
