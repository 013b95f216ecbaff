const { Console } = require('node:console');
const t = require('tap');
const { block, box } = require('../../lib/blocks/index.ts');
const { ansi, explain, render, targetOf, write } = require('../../lib/index.ts');
const { Logger } = require('../../lib/log/index.ts');
const { createMarkdownStream } = require('../../lib/markdown/index.ts');
const { createStatus, createTasks } = require('../../lib/status/index.ts');
const { createTerminal } = require('../../lib/testing/index.ts');
const { theme } = require('../../lib/theme/index.ts');
const { requireAfresh } = require('../helpers/afresh');
const { setEnvironment } = require('../helpers/streams');

const HOSTILE = {
  ...{
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    NO_COLOR: '1',
    FORCE_COLOR: '0',
    COLUMNS: '9',
    TERM: 'linux',
    LANG: 'C.ISO-8859-1',
  },
  ...{ ACCESSIBLE: '1', TTYTINT_LIVE: '0', TTYTINT_THEME: 'info=red', CLITHEME: 'light', FORCE_HYPERLINK: '0' },
};

t.beforeEach(() => setEnvironment(HOSTILE));

function markupOf(text, options) {
  const terminal = createTerminal(options);
  terminal.write(text);
  return terminal.markup();
}

t.test('its target is exactly what was given', async (t) => {
  const given = { level: 1, columns: 30, links: false, unicode: false, live: false, background: 'dark' };
  t.strictSame(targetOf(createTerminal(given)), given);
  const terminal = createTerminal();
  t.strictSame(targetOf(terminal), {
    level: 3,
    columns: 80,
    links: true,
    unicode: true,
    live: true,
    background: undefined,
  });
  t.match(explain(terminal), { level: 3, reason: 'ttytint/testing' });
  t.equal(
    render(
      block((_, { background }) => [String(background)]),
      terminal,
    ),
    'undefined',
  );
  t.equal(markupOf(render(ansi('::a').color('info').safe, terminal)), '{cyan ::a}');
  t.equal(markupOf(render(ansi('a').color('info'), createTerminal({ background: 'light' }))), '{blue a}');
  t.teardown(theme({ info: 'green' }));
  t.equal(markupOf(render(ansi('a').color('info'), terminal)), '{green a}', "the program's theme applies");
});

t.test('the environment changes nothing that is drawn on it', async (t) => {
  const outputIn = (env) => {
    setEnvironment(env);
    const stream = createTerminal({ columns: 30 });
    const task = createTasks({ stream }).add('a rather long label');
    task.output({ keep: 'always' }).write('::kept\n');
    stream.advance(40_000);
    stream.resize(12);
    task.done();
    write(stream, box('::a ##[b]'));
    return stream.output;
  };
  t.equal(outputIn(HOSTILE), outputIn({}));
});

t.test('write, a logger and a new Console draw for it', async (t) => {
  const terminal = createTerminal({ level: 2 });
  await write(terminal, '%s\n', ansi('a').hex('#f80'));
  new Logger({ outputters: { out: terminal }, timeformat: false, labels: false }).log(ansi('b').bold);
  new Console(terminal).log(ansi('c').color('info'), 1);
  new Console({ stdout: terminal, colorMode: false }).log(2);
  terminal.write(Buffer.from('é').subarray(0, 1));
  terminal.write('a9', 'hex');
  t.equal(terminal.markup(), '{ansi256(208) a}\n{bold b}\n{cyan c} {yellow 1}\n2\né');
  terminal.cursorTo(0);
  terminal.clearLine(0);
  t.equal(terminal.text(), 'a\nb\nc 1\n2');
  t.strictSame(
    [terminal.getColorDepth(), terminal.hasColors(), terminal.hasColors(257), terminal.getWindowSize()],
    [8, true, false, [80, 24]],
  );
});

t.test('equal looks give equal markup', async (t) => {
  for (const [expected, ...texts] of [
    ['{red.bold a b}', '\x1b[1;31ma b', '\x1b[38;5;1m\x1b[1ma\x1b[0m \x1b[32;31;1mb\x1b[34m  \n\n'],
    ['{bgBlue a} {bgBlue b }', '\x1b[44ma\x1b[49m \x1b[44mb '],
    ['{#ff8800.bg.ansi256(99).underline a}', '\x1b[4:3;48;5;99;38;2;255;136;0ma'],
    ['{gray.bgRedBright a}\\{\\\\\\}\\ \\\\{dim b\\\\}\\', '\x1b[90;101ma\x1b[m{\\}\\ \\\x1b[2mb\\\x1b[m\\'],
    ['e\u0301', 'e\x1b[8m\u0301', '\u0301x\re\u0301'],
  ])
    for (const text of texts) t.equal(markupOf(text), expected);
});

t.test('its clock stands still until it is advanced', async (t) => {
  const stream = createTerminal({ columns: 40 });
  const timers = t.capture(globalThis, 'setTimeout');
  const task = createTasks({ stream }).add('copy', { total: 100 });
  for (let step = 0; step < 50; step++) task.advance();
  const before = stream.output;
  t.notMatch(before, '50%', 'updates are throttled');
  t.match(stream.text(), /^⠋ copy .* 50%/, 'but reading shows the latest');
  stream.advance(5000);
  t.match(stream.text(), /^[^⠋] copy .* 50% 0:05 left/);
  task.done();
  t.strictSame([stream.text(), task.duration, timers()], ['✔ copy  5.0s', 5000, []]);

  const log = createTerminal({ live: false });
  createStatus({ stream: log }).update('work');
  log.advance(40_000);
  t.equal(log.text(), 'still running after 10.0s: work\nstill running after 40.0s: work');
  const reader = createTerminal({ rows: 2 });
  for (
    const markdown = createMarkdownStream({ stream: reader }), pieces = ['a '.repeat(3000), '\n\nend'];
    pieces.length > 0;
  )
    markdown.write(pieces.shift());
  t.match(reader.text(), /a\n\n?end$/);
});

t.test('unfinished work on it leaves no listener on the process', async (t) => {
  const counts = () => ['exit', 'SIGINT'].map((event) => process.listenerCount(event));
  const before = counts();
  createTasks({ stream: createTerminal() }).add('a').add('b').done();
  t.strictSame(counts(), before);
});

t.test('a resize wraps the lines anew, and live rows follow', async (t) => {
  const stream = createTerminal({ columns: 12, rows: 4 });
  stream.write('0123456789\n');
  createStatus({ stream }).update('working hard');
  stream.resize(8);
  t.strictSame([stream.text(), stream.columns, stream.rows], ['01234567\n89\nworking…', 8, 4]);
  stream.resize(20, 2);
  t.equal(stream.text(), '0123456789\nworking hard');

  const plain = createTerminal({ columns: 8, rows: 4 });
  plain.write('ab\ncdefgh\nij\x1b[2A\r');
  plain.resize(4, 3);
  plain.write('A\x1b[?1049hother');
  plain.resize(4, 3);
  t.equal(plain.text(), ' oth\ner', 'the other screen has no scrollback');
  plain.write('\x1b[?1049l');
  t.equal(plain.text(), 'Ab\ncdef\ngh');
});

t.test('a style that is open stays open across a resize', async (t) => {
  const stream = createTerminal();
  stream.write('\x1b[31ma');
  stream.resize(20);
  stream.write('b');
  t.equal(stream.markup(), '{red ab}');
});

t.test('bad options are named', async (t) => {
  t.throws(() => createTerminal({ columns: 0 }), /columns must be a whole number from 1 to 1000/);
  t.throws(() => createTerminal({ live: 1 }), /live must be/);
  t.throws(() => createTerminal({ colums: 1 }), /did you mean "columns"/);
  t.throws(() => createTerminal().advance(-1), /time to advance/);
});

t.test("a console without Node's hook is left alone", async (t) => {
  const { informConsoles } = requireAfresh('testing/consoles.ts', {
    'kernel/host/internals.ts': { privateSymbol() {} },
  });
  t.equal(informConsoles(), false);
});
