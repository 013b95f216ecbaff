const t = require('tap');
const { table } = require('../../../lib/blocks/index.ts');
const { gradient } = require('../../../lib/gradient/index.ts');
const { ansi } = require('../../../lib/index.ts');
const { wrap } = require('../../../lib/layout/index.ts');
const { Logger } = require('../../../lib/log/index.ts');
const { createStatus, createTasks } = require('../../../lib/status/index.ts');

t.test('an unknown option that was always accepted warns once, and only if it is a near miss', async (t) => {
  const warnings = t.capture(process, 'emitWarning');
  for (let count = 0; count < 2; count++) {
    createTasks({ colapse: true, concurrent: true });
    createStatus({ steam: 1 });
    new Logger({ loglevel: 'INFO' });
    gradient(['red', 'blue'], { revers: true });
    wrap('a', 1, { wordwrap: false });
  }
  t.strictSame(
    warnings().map(({ args }) => /did you mean "(\w+)"/.exec(args[0])[1]),
    ['collapse', 'stream', 'logLevel', 'reverse', 'wordWrap'],
  );
});

t.test('where there is no process, the console has the warning', async (t) => {
  const warnings = t.capture(console, 'warn');
  t.intercept(process, 'emitWarning', { value: undefined });
  wrap('a', 1, { hrad: true });
  t.strictSame(warnings()[0].args, ['ttytint: unknown option "hrad" of wrap; did you mean "hard"?']);
});

t.test('no error suggests a word that is not close', async (t) => {
  t.throws(() => table([], { colour: 1 }), { message: /^Unknown option "colour" of table; the options are head, / });
  t.throws(() => ansi('').color('spaghetti'), { message: /^Unknown style "spaghetti"$/ });
});
