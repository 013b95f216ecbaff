const { format } = require('node:util');
const t = require('tap');
const ttytint = require('../../lib/index.ts').default;
const { screenOf } = require('../helpers/screen');
const { sink, terminal, useConsole } = require('../helpers/streams');

const { ansi, defaults } = ttytint;

/** Both streams lead to one terminal, whose new rows the result reads. */
function useScreen(t) {
  const stream = terminal();
  useConsole(t, stream, stream);
  return () => screenOf(stream.take());
}

t.test('the default table, with an explicit style winning', async (t) => {
  const screen = useScreen(t);
  defaults();
  for (const method of ['log', 'info', 'warn', 'error', 'debug']) console[method]('a %s', 'b');
  console.error('%s %s', ansi('a').green, ansi('b'));
  console.log('alone');
  t.strictSame(await screen(), [
    ...['a <bold|b>', 'a <bold|b>', '<fg=5|a ><fg=5 bold|b>', '<fg=1|a ><fg=1 bold|b>', 'a b'],
    ...['<fg=2|a><fg=1| b>', 'alone'],
  ]);
});

t.test('names are any spec, bright is bold, and params go by index', async (t) => {
  const screen = useScreen(t);
  const first = (value, _styles, names, index) => ansi(`${value}${index}`).color(names).underline;
  defaults({ log: { format: ['bright', 'red'], parameters: '#00f', params: { 0: first, 1: 'green', 3: [] } } });
  console.log('%s%s%s%s', 'a', 'b', 'c', 'd');
  console.log('%s', ansi('e').cyan);
  defaults({ log: { params: { 0: (value) => value + 1 } }, info: undefined });
  console.log('%d', 1);
  t.strictSame(await screen(), [
    '<fg=#0000ff bold underline|a0><fg=2 bold|b><fg=#0000ff bold|c><fg=1 bold|d>',
    '<fg=6 bold|e>',
    '2',
  ]);
});

t.test('styles never change the text', async (t) => {
  const stream = terminal();
  const { err } = useConsole(t, stream, sink());
  defaults({ ...ttytint.defaultStyles, log: ttytint.defaultStyles.error });
  const error = new Error('boom');
  for (const args of [
    [0],
    [null, undefined],
    ['%s', ''],
    ['%d%%', 0],
    [{ a: [1] }],
    [error],
    ['%s', error],
    ['%%'],
    [],
  ]) {
    console.log(...args);
    console.error(...args);
    t.strictSame([ttytint.strip(stream.take()), err.take()], Array(2).fill(`${format(...args)}\n`));
  }
});

t.test('overrides stack and revert in any order, once each', async (t) => {
  const screen = useScreen(t);
  const [red, green, blue] = ['red', 'green', 'blue'].map((color) => defaults({ log: { format: color } }));
  for (const revert of [green, green, blue, red]) {
    revert();
    console.log('x');
  }
  defaults();
  ttytint.revert();
  console.error('x');
  t.strictSame(await screen(), ['<fg=4|x>', '<fg=4|x>', '<fg=1|x>', 'x', 'x']);
});

t.test('a bad table throws at once and leaves nothing behind', async (t) => {
  const screen = useScreen(t);
  t.throws(() => defaults({ log: { format: ['rde'] } }), { message: /"rde"; did you mean "red"/ });
  t.throws(() => defaults({ log: { params: { 0: 'blod' } } }), { message: /"blod"; did you mean "bold"/ });
  t.throws(() => defaults({ eror: {} }), { message: /"eror"; did you mean "error"/ });
  t.throws(() => defaults({ log: ['red'] }), { message: /styles.log must be an object/ });
  t.throws(() => defaults('red'), TypeError);
  t.throws(() => defaults(null, () => 'on'), TypeError);
  ttytint();
  console.error('x');
  t.strictSame(await screen(), ['x']);
});

t.test('a boolean option redirects to stderr, as in ttycolor', async (t) => {
  const { err } = useConsole(t);
  defaults(null, true);
  console.log('x');
  t.equal(err.take(), 'x\n');
});

t.test('styles is the default table, and gets or sets the current one', async (t) => {
  const screen = useScreen(t);
  t.strictSame({ ...ttytint.styles }, ttytint.defaultStyles);
  t.equal(ttytint.styles(), ttytint.defaultStyles);
  const green = { log: { format: ['green'] } };
  ttytint.styles(green);
  t.equal(ttytint.styles(), green);
  defaults();
  console.log('x');
  ttytint.styles({ log: { format: ['blue'] } });
  console.log('x');
  t.strictSame(await screen(), ['<fg=2|x>', '<fg=4|x>']);
});
