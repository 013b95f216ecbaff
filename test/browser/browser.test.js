const util = require('node:util');
const t = require('tap');
const { ansi: nodeAnsi } = require('../../lib/index.ts');
const inspection = require('../../lib/browser/inspection.ts');
const { requireAfresh } = require('../helpers/afresh');

/** The root entry with the stand-ins of the browser build, loaded where `process` is as given. */
function loadWith(found) {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, 'process');
  // The loader needs the real one, so only the module's own look gets the other.
  const get = () => (new Error().stack.includes('findNode') ? found : descriptor.get());
  Object.defineProperty(globalThis, 'process', { get });
  const runtime = requireAfresh('browser/runtime.ts');
  Object.defineProperty(globalThis, 'process', descriptor);

  const swaps = { 'kernel/host/runtime.ts': runtime, 'browser/runtime.ts': runtime };
  const standIn = requireAfresh('browser/arguments.ts', swaps);
  return {
    runtime,
    ttytint: requireAfresh('index.ts', { ...swaps, 'console/arguments.ts': standIn }).default,
  };
}

const { runtime, ttytint } = loadWith(undefined);
const { ansi, toConsoleArgs } = ttytint;
const formatValue = (value, letter) => inspection.formatWithOptions({}, `%${letter}`, value);
const RED = 'color:rgb(205,0,0)';

/** Patches a console that only records, and gives the arguments of the call that `use` makes. */
function reaching(use, options) {
  const original = console;
  let seen;
  const record = (...args) => {
    seen = args;
  };
  globalThis.console = { log: record, error: record, group: record };
  try {
    use(ttytint(options));
    return seen;
  } finally {
    ttytint.restore();
    globalThis.console = original;
  }
}

t.beforeEach(() => {
  ttytint.mode = 'auto';
});

t.test('styles become %c and CSS, nested ones too', async (t) => {
  t.strictSame(toConsoleArgs('a %s', ansi`b${ansi('c').bold}`.red), ['%ca %cb%cc', '', RED, `${RED};font-weight:bold`]);
  t.strictSame(
    reaching(() => console.group(ansi('x').red)),
    ['%cx', RED],
  );
  t.strictSame(ttytint.explain(), { level: 3, reason: 'the stream is a tty' });
  t.strictSame(
    [runtime.os().release(), runtime.tty().isatty(1), runtime.threads().getEnvironmentData()],
    ['', false, undefined],
  );
});

t.test('every attribute has a look', async (t) => {
  const looks = {
    'normal.bg#010203.italic': 'background-color:rgb(1,2,3);font-style:italic',
    inverse: 'color:Canvas;background-color:CanvasText',
    'red.bg#010203.inverse.dim': 'color:color-mix(in srgb,rgb(1,2,3) 60%,transparent);background-color:rgb(205,0,0)',
    dim: 'color:color-mix(in srgb,currentcolor 60%,transparent)',
    'hidden.strike.overline': 'color:transparent;text-decoration:overline line-through',
    'doubleUnderline.encircle': 'text-decoration:underline double;border:1px solid;border-radius:1em',
  };
  for (const [spec, css] of Object.entries(looks)) t.equal(toConsoleArgs(ansi('x').color(spec))[1], css);
  t.strictSame(toConsoleArgs(ansi('x').link('u')), ['%cx', 'text-decoration:underline']);
});

t.test('unstyled objects stay live, also under defaults', async (t) => {
  const value = { n: 1 };
  const args = toConsoleArgs('%O %s', value, ansi(value).red, value);
  t.strictSame(args, ['%O%c %c{ n: 1 }%c %o', value, '', RED, '', value]);
  t.equal(args.at(-1), value);
  t.strictSame(
    reaching(({ defaults }) => defaults() && console.error('a', value)),
    ['%ca%c %o', RED, '', value],
  );
  t.strictSame(
    reaching(() => console.log('%d%%', 1)),
    ['%d%%', 1],
  );
  t.strictSame(toConsoleArgs('%d', 1), ['%d', 1]);
});

t.test('text never becomes a specifier or CSS', async (t) => {
  t.strictSame(toConsoleArgs('%s', ansi('%c\x1b[2J\x1b[').red, 'color:blue'), ['%c%%c%c color:blue', RED, '']);
  t.strictSame(toConsoleArgs('%ca%s', 'padding:0', ansi('b').red), ['%ca%cb', 'padding:0', `padding:0;${RED}`]);
});

t.test('adapt turns codes in strings into CSS, and mode never leaves no style', async (t) => {
  t.strictSame(
    reaching(() => console.log(1, '\x1b[31mx'), { adapt: true }),
    ['%o%c %cx', 1, '', RED],
  );
  ttytint.mode = 'never';
  t.strictSame(toConsoleArgs(ansi('x').red, '\x1b[31my'), ['%cx y', '']);
});

t.test('values read as they do in Node', async (t) => {
  class Point {
    x = 1;
  }
  const values = [
    ...['a"b', 1.5, -0, 2n, null, undefined, Symbol('s'), [], {}, [1, 'b']],
    ...[{ 'a-b': 1, c: /x/g }, new Point(), '7 up'],
  ];
  for (const value of values) {
    for (const letter of 'sdiOc') t.equal(formatValue(value, letter), util.format(`%${letter}`, value));
  }
  t.strictSame([formatValue('1.5x', 'f'), formatValue({ a: 1 }, 'j')], ['1.5', '{"a":1}']);
});

t.test('other values are described in one line', async (t) => {
  const cycle = Object.create(null);
  cycle.self = cycle;
  t.equal(formatValue(cycle, 's'), '{ self: [Circular] }');
  const mixed = [
    new Map([[1, new Set([2])]]),
    [[{}]],
    new Date(0),
    new Date(''),
    Math.max,
    () => {},
    nodeAnsi('x').red,
  ];
  t.equal(
    inspection.inspect(mixed),
    '[ Map { 1 => Set { 2 } }, [ [ [Object] ] ], 1970-01-01T00:00:00.000Z, Invalid Date, [Function: max], [Function: (anonymous)], x ]',
  );
  const error = new Error('boom');
  t.equal(inspection.inspect(error), error.stack);
  t.equal(inspection.inspect(Object.assign(error, { stack: 'main@app.js:1' })), 'Error: boom\nmain@app.js:1');
});

t.test(
  "in Node it is the Node build, but not beside a bundler's stand-in for process or in Electron's window",
  async (t) => {
    const inNode = loadWith(process).ttytint;
    t.strictSame(inNode.toConsoleArgs(inNode.ansi([1]).red, new Map()), ['[ 1 ] Map(0) {}']);
    const others = [
      { env: {}, versions: {} },
      { versions: process.versions, stdout: {}, type: 'renderer' },
    ];
    t.strictSame(
      others.map((found) => loadWith(found).runtime.isBrowser),
      [true, true],
    );
  },
);

t.test('the script for a tag puts the entries on one global', async (t) => {
  require('../../lib/browser/global.ts');
  const { style, layout, markup } = globalThis.ttytint;
  t.strictSame([style.strip('\x1b[1mx'), layout.width('日'), String(markup('{red x}'))], ['x', 2, 'x']);
});
