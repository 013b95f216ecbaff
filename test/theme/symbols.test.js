const t = require('tap');
const { join, render } = require('../../lib/index.ts');
const { createTasks } = require('../../lib/status/index.ts');
const { createTerminal } = require('../../lib/testing/index.ts');
const { symbols } = require('../../lib/theme/index.ts');

const all = join(Object.values(symbols), ' ');

t.test('symbols are drawn for each stream, in ASCII where it has no Unicode', async (t) => {
  t.equal(render(all, createTerminal({ level: 0 })), '✔ ✖ ▲ ℹ → ❯ •');
  t.equal(render(all, createTerminal({ level: 0, unicode: false })), '+ x ! i -> > *');
});

t.test('they look as the marks of tasks do', async (t) => {
  for (const [name, ending] of Object.entries({ success: 'done', error: 'fail', warning: 'warn', info: 'info' })) {
    const ofTask = createTerminal();
    const own = createTerminal();
    createTasks({ stream: ofTask, durations: false }).add('x')[ending]();
    own.write(`${render(symbols[name], own)} x\n`);
    t.equal(own.markup(), ofTask.markup());
  }
});
