const t = require('tap');
const { box, rule, table } = require('../../../lib/blocks/index.ts');
const { gradient } = require('../../../lib/gradient/index.ts');
const { ansi, render } = require('../../../lib/index.ts');
const { wrap } = require('../../../lib/layout/index.ts');
const { Logger } = require('../../../lib/log/index.ts');
const { createStatus, createTasks } = require('../../../lib/status/index.ts');

t.test('an unknown option that was always accepted warns once, with the name that was meant', async (t) => {
  const warnings = t.capture(process, 'emitWarning');
  for (let count = 0; count < 2; count++) {
    createTasks({ colapse: true });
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

t.test('one that is like none of the options lists them, and the array of a callback is no options', async (t) => {
  const warnings = t.capture(process, 'emitWarning');
  createTasks({ concurrent: 2 });
  ['a', 'b'].map((text, index, all) => wrap(text, index + 1, all));
  t.match(
    warnings.args().join('\n'),
    /^ttytint: unknown option "concurrent" of createTasks; the options are stream, .*$/,
  );
});

t.test('the same thing has the same name, and the older name still works', async (t) => {
  const same = (first, second) => t.equal(render(first, 3), render(second, 3));
  same(box('a', { border: 'single', borderStyle: 'red' }), box('a', { border: 'line', style: 'red' }));
  same(table([['a']], { border: 'single' }), table([['a']], { border: 'line' }));
  same(rule('a', { borderStyle: 'red', titleAlign: 'right' }), rule('a', { style: 'red', align: 'right' }));
  t.not(render(box('a', { borderStyle: 'red' }), 3), render(box('a'), 3));
  const lines = [];
  const to = (line) => lines.push(line);
  const logger = new Logger({
    level: 'debug',
    timeformat: false,
    outputters: { out: to },
    also: [{ to, level: 'verbose' }],
  });
  logger.debug('a');
  logger.verbose('b');
  t.strictSame(lines, ['[DEBUG] a\n', '[DEBUG] a\n', '[VERBOSE] b\n']);
});
