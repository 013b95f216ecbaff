const t = require('tap');
const { ansi, render } = require('../../lib/index.ts');
const { createLine, printer } = require('../../lib/printer/index.ts');
const { screenOf } = require('../helpers/screen');
const { setEnvironment, sink, terminal, useConsole, withStandardStreams } = require('../helpers/streams');

t.beforeEach(() => setEnvironment());

/** The rows that `use` prints with a new line builder. */
function printed(use, options) {
  const stream = terminal();
  use(createLine({ stream, ...options }));
  return screenOf(stream.take());
}

t.test('a printer is a function to a string for stdout', async (t) => {
  const loud = printer('italic', 'bg-red', '0,0,255');
  t.strictSame([loud('a%s', 1, { b: 2 }), loud.open, loud.close], ['a%s 1 { b: 2 }', '', '']);
  setEnvironment({ FORCE_COLOR: '3' });
  t.strictSame(await screenOf(`${loud(ansi('a').bold)}${loud.open}b${loud.close}c`), [
    '<fg=#0000ff bg=1 bold italic|a><fg=#0000ff bg=1 italic|b>c',
  ]);
  t.equal(render(printer('red').value('x'), 0), 'x');
});

t.test('each step gives a new printer, with static or computed parts', async (t) => {
  const base = printer();
  let step = 0;
  const counted = base
    .prefix((text) => `${step++}/${text.length}:`)
    .suffix('.')
    .format((text, times) => text.repeat(times));
  t.strictSame([counted('ab', 2), counted('c', 1), base('d')], ['0/2:abab.', '1/1:c.', 'd']);
  t.throws(() => base.format('x'), TypeError);
  t.throws(() => base.attachConsole('table'), { message: /not "table"/ });
  t.throws(() => printer('rde'), { message: /did you mean "red"/ });
});

t.test("an attached printer renders everything for its method's stream", async (t) => {
  const bold = printer('bold');
  const tagged = printer('red')
    .prefix(() => bold('[E]'))
    .suffix('!\n');
  const { out, err } = useConsole(t);
  withStandardStreams(out, err, () => {
    tagged.attachConsole()(bold('a'));
    tagged.attachConsole('error')(bold('a'));
  });
  t.strictSame(await screenOf(out.take()), ['<fg=1 bold|[E]><fg=1| ><fg=1 bold|a><fg=1| !>']);
  t.equal(err.take(), '[E] a !\n\n');

  Object.assign(console, { _stdout: err, _stderr: out });
  withStandardStreams(err, out, () => tagged.attachConsole('error').suffix('')(' ', bold.value('a')));
  t.strictSame(await screenOf(out.take()), ['<fg=1 bold|[E]><fg=1|  ><fg=1 bold|a>']);
});

t.test('a nested string that is plain for stdout has its style again on stderr', async (t) => {
  const bold = printer('bold');
  const underline = printer('underline');
  const { out, err } = useConsole(t, sink(), terminal());
  const onStreams = (work) => withStandardStreams(out, err, work);
  const fail = onStreams(() => printer('red').prefix(bold('[E]')).attachConsole('error'));
  onStreams(() => {
    for (let count = 0; count < 100; count++) bold(count);
    t.equal(bold('a'), 'a');
    fail(underline(bold('b')), '0');
    fail('b');
    fail.format((text) => text.length)(bold('c'));
    bold('d');
  });
  await null;
  onStreams(() => fail('d'));
  t.strictSame(await screenOf(err.take()), [
    '<fg=1 bold|[E]><fg=1| ><fg=1 bold underline|b><fg=1| 0>',
    ...['b', '1', 'd'].map((text) => `<fg=1 bold|[E]><fg=1| ${text}>`),
  ]);
});

t.test('print ends the line and returns what it wrote', async (t) => {
  const out = terminal();
  const file = sink();
  const text = withStandardStreams(out, file, () => createLine().blue('a').red('b').print());
  t.strictSame([text, out.take()], Array(2).fill('\x1b[34ma\x1b[39m\x1b[31mb\x1b[39m\n'));
  t.equal(createLine({ stream: file }).blue('a').space().red(ansi('b').bold).print('!'), 'a b!\n');
});

t.test('a colour lasts until the line is printed', async (t) => {
  const rows = await printed((line) => {
    line.orange().paint('a').rgb('#010203', 'b').rgb({ red: 4, green: 5, blue: 6 }).print(0);
    line.paint('c').paint({ color: 'red', value: 'd' }).print({ rgb: '#00f', color: 'red', value: 'e' });
  });
  t.strictSame(rows, ['<fg=#ffa500|a><fg=#010203|b><fg=#040506|0>', 'c<fg=1|d><fg=#0000ff|e>']);
});

t.test('a format with a value ends after it, unless it is kept', async (t) => {
  const use = (line) => {
    line
      .bold('a')
      .paint('b')
      .bold()
      .paint('c')
      .faint('d')
      .underline({ value: 'e', keep: true })
      .nointensity()
      .print('f');
    line.print('g');
  };
  t.strictSame(await printed(use), ['<bold|a>b<bold|c><dim|d><bold underline|e><underline|f>', 'g']);
  t.strictSame(await printed(use, { keepFormatInSession: true }), [
    '<bold|abc><dim|d><dim underline|e><underline|f>',
    '<underline|g>',
  ]);
});

t.test('defaults come back after each print, unless resetAfterPrint is off', async (t) => {
  const use = (line) => line.paint('a').red().nounderline().print('b') + line.print('c');
  t.strictSame(await printed(use, { defaultIntensity: 'bold', defaultUnderline: 'underline' }), [
    '<bold underline|a><fg=1 bold|b>',
    '<bold underline|c>',
  ]);
  t.strictSame(await printed(use, { resetAfterPrint: false }), ['a<fg=1|b>', '<fg=1|c>']);
});

t.test('spaces, tabs, lines and values of any kind', async (t) => {
  const line = createLine({ stream: sink() });
  line.space(2).tab({ value: 'a' }).line({ value: 'b', iterations: 2, queueValueAfterSpace: false });
  t.equal(line.paint({ key: 1n }).paint(new Error('e')).print([null]), '  \tab\n\n{"key":"1"}Error: e[null]\n');
});

t.test('register makes a new line with methods built from brushes', async (t) => {
  const rows = await printed((line) => {
    const extended = line
      .register(({ pushRGB }) => ({ khaki: (value) => pushRGB('#caa779', value) }))
      .register(
        ({ push, unpush, pushCode, pushValue, pushColor, pushFormat, pushSpace, reset, resets, paint, print }) => ({
          all() {
            push('\x1b[34m', 'a');
            unpush('\x1b[1m', 'b');
            pushCode('<\x1b[22;4m>');
            reset('c');
            pushColor('red', null);
            pushFormat('bold', 'd');
            pushSpace('space', null);
            resets();
            pushValue('e');
            return paint('f');
          },
          shout: (value) => print(`${value}!`),
        }),
      );
    t.equal(line.khaki, undefined);
    extended.all().khaki('g').shout('h');
  });
  t.strictSame(rows, ['<fg=4|ab><fg=4 bold|<><fg=4 underline|>>c<fg=1 bold|d><fg=1| >ef<fg=#caa779|gh!>']);
});

t.test('a middleware gets both queues and does the writing', async (t) => {
  const stream = terminal();
  const printerMiddleware = t.captureFn(() => 'mine');
  t.equal(createLine({ stream, printerMiddleware }).red('a').print(1), 'mine');
  t.strictSame(printerMiddleware.args(), [
    [
      ['\x1b[31ma\x1b[39m', '\x1b[31m1\x1b[39m', '\n'],
      ['a', '1'],
    ],
  ]);
  t.equal(stream.take(), '');
});

t.test('bad options are refused', async (t) => {
  for (const options of [{ stream: {} }, { printerMiddleware: 1 }, { defaultIntensity: 'underline' }]) {
    t.throws(() => createLine(options), TypeError);
  }
  t.throws(() => createLine().register(() => {}), { message: /an object of methods/ });
  t.throws(() => createLine().paint({ format: 'loud' }), { message: /not "loud"/ });
  t.throws(() => createLine().space(-1), RangeError);
});

t.test('attachConsole takes a console or a function of its own', async (t) => {
  const own = terminal();
  const lines = [];
  const red = printer('red');
  red.attachConsole('warn', new console.Console(sink(), own))('x');
  t.equal(own.take(), '\x1b[31mx\x1b[39m\n');
  withStandardStreams(sink(), sink(), () => red.attachConsole((text) => lines.push(text))('a', 'b'));
  t.strictSame(lines, ['a b']);
  t.throws(() => red.attachConsole('warn', {}), { message: /^The console's warn must be a function/ });
  t.equal(['log', 'warn'].map(red.attachConsole).length, 2, 'an index is no console');
});
