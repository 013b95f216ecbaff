const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { ansi, render, strip } = require('../../lib/index.ts');
const { replay } = require('../../lib/replay/index.ts');
const { seeded, SEQUENCE_PIECES, holds, textOf } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');

const LINK = '\x1b]8;;http://h/\x1b\\';
const LINK_END = '\x1b]8;;\x1b\\';

t.test('what was written over is gone', async (t) => {
  for (const [text, left] of [
    ['get 10%\rget 99%\r\x1b[Kdone\n', 'done\n'],
    ['long text\r         \rok', 'ok'],
    ['a\r\nb\r\n\r\n', 'a\nb\n\n'],
    ['50%\b\b\b51%\x07', '51%'],
    ['one\ntwo\nsix\n\x1b[3A\x1b[2K1\n\x1b[J', '1\n'],
    ['a\nb\nc\x1b[2K\x1b[A\x1b[2K\x1b[A\x1b[Gx', 'x\n'],
    ['日本\r\x1b[Cx', ' x本'],
    ['a\tb\x1b]0;title\x07\x1b[?25l\x1b[', 'a       b'],
    ['abc\x1b[2D\x1b[1J', '  c'],
    ['e\x1b[1m\u0301\x1b[0m\r\u200b', 'e\u0301'],
    ['e\x1b[1m\u0301\x1b[0m!\n\x1b[A\x1b[C?', 'e\u0301?\n'],
    ['\x1b_bk;t=1\x07\x1b[1m\x1b[Ka\x1b[m\nb\x07\nc\x1b[\n', '\x1b[1ma\x1b[m\nb\nc\n'],
    ['', ''],
  ]) {
    t.equal(replay(text), left, JSON.stringify(text));
  }
  t.throws(() => replay(1), TypeError);
});

t.test('styles and links are kept, and each line stands alone', async (t) => {
  t.equal(replay('\x1b[31ma\n\nb\x1b[0m\n'), '\x1b[31ma\x1b[39m\n\n\x1b[31mb\x1b[0m\n');
  t.equal(replay(`${LINK}link${LINK_END}\rL`), `L${LINK}ink${LINK_END}`);
  holds(t, [textOf([...SEQUENCE_PIECES, '\b', '\x1b[A', '\x1b[K', '\t'], 20)], (text) => {
    for (const line of replay(text).split('\n')) {
      assert.equal(render(ansi(line), 3), line);
      assert.doesNotMatch(strip(line), /[\0-\x1f\x7f-\x9f]/);
    }
  });
});

t.test("a manual page's overstrike is bold and underline", async (t) => {
  t.strictSame(await screenOf(replay('N\bNA\bA _\bf_\bx _\bb\bb 日\b日本\b\b本 _\b  +\bo')), [
    '<bold|NA> <underline|fx> <bold underline|b> <bold|日本>   o',
  ]);
});

t.test('clearing the screen loses nothing', async (t) => {
  for (const clear of ['\x1b[H\x1b[2J\x1b[3J', '\x1b[2J\x1b[H', '\x1b[1;1H\x1b[0J', '\x1bc'])
    t.equal(replay(`a\nb\n${clear}c\x1b[H\x1b[Cd`), 'a\nb\ncd');
  const long = 'line\n'.repeat(200);
  t.equal(replay(`${long}\x1b[Htop`), `${long}top`, 'nor does going home in a log that has scrolled');
});

t.test('the other screen leaves nothing, unless the text ends on it', async (t) => {
  t.strictSame([replay('a\n\x1b[?1049hvim\x1b[?1049lb'), replay('a\x1b[?1049hvim')], ['a\nb', 'a\nvim']);
});

t.test('a bar outside the rows that scroll is written over no line', async (t) => {
  // As apt writes it on a terminal of 24 rows.
  const scrolling = (rows) => `\n\x1b7\x1b[0;${rows}r\x1b8\x1b[1A`;
  const lines = Array.from({ length: 150 }, (_, index) => `line ${index}\n`);
  const log = lines.map((line) => `\x1b7\x1b[24;0f\x1b[42mProgress\x1b[49m [##..] \x1b8${line}`).join('');
  t.equal(replay(`${scrolling(23)}${log}${scrolling(24)}\x1b[J`), lines.join(''));
  t.equal(replay('a\nb\x1b[2;9r\x1b[Htitle\x1b[2;2Hc\x1b[r\x1b[Hd'), 'd\nbc');
  t.equal(replay('a\x1b[1;5r\x1b[6;2Hbar'), 'a\n bar');
  t.equal(replay('a\x1b[1;2r\x1b[6;2Hbar\x1b[1;9r\x1b[3Hb\x1b[Hc'), 'c\n\nb');
});

t.test('the cursor reaches back 1,000 rows, and moves 1,000 rows or columns', async (t) => {
  t.equal(replay('\x1b[999999999C\x1b[999999999Cx'), `${' '.repeat(1000)}x`);
  t.equal(replay('\x1b[999999999Bx\x1b[999999999B'), `${'\n'.repeat(1000)}x`);
  t.equal(
    replay(`${'a\n'.repeat(3000)}\x1b[9999A\x1b[9999Ax`)
      .split('\n')
      .indexOf('x'),
    2000,
  );
  const wide = 'a'.repeat(200_000);
  t.ok(replay(`b\n${wide}`) === `b\n${wide}` && replay(`${wide}\n`.repeat(4)) === `${wide}\n`.repeat(4));
});

t.test('it leaves what a terminal emulator does', async (t) => {
  const counted = fc
    .tuple(fc.constantFrom('', '0', '2', '5'), fc.constantFrom(...'ABCDEFGXP@ade`'))
    .map(([count, final]) => `\x1b[${count}${final}`);
  const piece = fc.oneof(
    fc.constantFrom(
      'ab',
      'cdefg',
      ' ',
      '日本',
      'é',
      '\n',
      '\r\n',
      '\r',
      '\t',
      '\b\b\b',
      '\x1b[31m',
      '\x1b[1;4m',
      '\x1b[38;5;99m',
      '\x1b[m',
    ),
    fc.constantFrom(
      '\x1b[K',
      '\x1b[1K',
      '\x1b[2K',
      'x\x1b[J',
      '\x1b[3;4H',
      '\x1b[2f',
      '\x1b7',
      '\x1b8',
      '\x1bE',
      '\x1bD',
      '\x1b[s',
      '\x1b[u',
    ),
    counted,
  );
  const size = { columns: 160, rows: 100 };
  // The emulator gives the blank half of a broken wide character the pen that is in force.
  const shown = async (text) =>
    (await screenOf(text, size))
      .map((row) => row.replace(/<([^|]+)\|([^>]*)>/g, (_, look, run) => run.replace(/\S/gu, `<${look}|$&>`)).trimEnd())
      .join('\n')
      .trimEnd();
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 18, size: 'max' }), async (pieces) => {
    const text = pieces.join('');
    assert.equal(await shown(replay(text)), await shown(text));
  });
  await t.resolves(fc.assert(property, seeded(300)));
});

t.test('line drawing, repeats and whole lines are as on xterm', async (t) => {
  for (const [text, left] of [
    ['\x1b(0lqqk\nx A\x1b(Bq\n', '┌──┐\n│ Aq\n'],
    ['\x1b)0q\x0eq\x0fq', 'q─q'],
    ['\x1b[b-\x1b[4b', '-----'],
    ['a 10%\nb 10%\n\x1b[2A\x1b[2Mdone\n', 'done\n'],
    ['a\nb\n\x1b[A\x1b[C\x1b[Lnew\n\n', 'a\nnew\nb\n'],
    ['a\r\x1bMb', 'b\na'],
    ['a\x1b[Sb\x1b[Hc', 'a\ncb'],
    ['v\b\x1b[34mvim', '\x1b[34mvim\x1b[39m'],
    ['a\nb\nc\x1b[1;2r\x1b[L\x1b[M\x1b[3;3r', 'a\nb\nc'],
    [`${'a\n'.repeat(30)}b\nc\n\x1b[2A\x1b[M\n`, `${'a\n'.repeat(30)}c\n`],
    [`${'a\n'.repeat(30)}\x1b[Tb`, `${'a\n'.repeat(29)}b\n`],
  ]) {
    t.equal(replay(text), left, JSON.stringify(text));
  }
});

t.test('going home loses no line that a terminal of 24 rows would have kept', async (t) => {
  const lines = (name, length) => Array.from({ length }, (_, index) => `${name}${index}\n`).join('');
  for (const probe of ['', '\x1b7\x1b[999;999H\x1b8'])
    t.ok(replay(`${lines('a', 60)}${probe}\x1b[1;1H${lines('b', 40)}`).startsWith(lines('a', 60)));
  t.equal(replay(`${lines('a', 23)}\x1b[Hb`), `b${lines('a', 23).slice(1)}`);
  t.equal(replay(`${lines('a', 60)}\x1b[Hb`, { rows: 10 }), lines('a', 60).replace('a51', 'b51'));
});

t.test('moves, repeats and insertions add a bounded number of blanks', async (t) => {
  const longest = (text) =>
    replay(text)
      .split('\n')
      .reduce((most, { length }) => Math.max(most, length), 0);
  t.equal(longest('\x1b[Bx'.repeat(1500)), 1001);
  t.equal(longest(`x${'\x1b[999b'.repeat(99)}`), 1000);
  t.equal(longest(`x\r${'\x1b[999@'.repeat(99)}`), 1098);
  t.equal(replay(`x${'\x1b[999L'.repeat(9)}`).length < 1100, true);
});

t.test('with columns, wrapping is followed and wrapped rows are joined again', async (t) => {
  const long = `echo ${'x'.repeat(12)}`;
  const recalled = `first\r\n$ ${long}\x1b[A\r$ ls\x1b[K\r\n\r\x1b[K\x1b[A\r\n`;
  t.equal(replay(recalled, { columns: 10 }), 'first\n$ ls\n');
  const header = 'Script started on 2026-01-01 [TERM="xterm" COLUMNS="10" LINES="24"]\n';
  t.equal(replay(header + recalled), `${header}first\n$ ls\n`);
  t.equal(
    replay(`${header}${long}\rE`, { columns: 80 }),
    `${header}E${long.slice(1)}`,
    'an option outranks the header',
  );
  t.equal(replay('abc defg日本\nabcd\ne\n', { columns: 4 }), 'abc defg日本\nabcd\ne\n');
  t.equal(replay('\x1b[?7labcdef', { columns: 4 }), 'abcf');
  t.strictSame(['a\rb'].map(replay), ['b']);
  for (const options of [{ columns: 0 }, { rows: 1.5 }, { timestamps: true }, { colums: 1 }])
    t.throws(() => replay('', options), { message: new RegExp(Object.keys(options)[0]) });
});

t.test('the text after a CI timestamp is replayed by itself', async (t) => {
  const at = (second) => `2026-01-01T00:00:0${second}.1234567Z `;
  const log = `${at(1)}get 10%\rget 99%\n${at(2)}a waiting\n${at(3)}\x1b[1A\x1b[2Ka done\n${at(4)}\r\r\nbare\n\ufeff${at(5)}end\n`;
  t.equal(replay(log), `${at(1)}get 99%\n${at(3)}a done\n${at(4)}\nbare\n${at(5)}end\n`);
  t.equal(replay(log, { timestamps: 'drop' }), 'get 99%\na done\n\nbare\nend\n');
  t.equal(replay(`${at(1)}abcdef\n`, { columns: 4 }), `${at(1)}abcdef\n`);
});

t.test('with a size, it leaves what a terminal emulator of that size does', async (t) => {
  const counted = fc
    .tuple(fc.constantFrom('', '2', '9'), fc.constantFrom(...'ABCDEFGLMTd'))
    .map(([count, final]) => `\x1b[${count}${final}`);
  const texts = ['ab', 'cdefghijk', '\r\n', '\r\n\r\n', '\r', '\t', '\r\x1b[K', '\r\x1b[2@', 'x\x1b[3b'];
  const piece = fc.oneof(fc.constantFrom(...texts, '\x1b[2;3H', '\x1bM', '\x1bD', '\r\x1b[P'), counted);
  const size = { columns: 12, rows: 4 };
  // Blank rows at the end are no lines, and a row's ending blanks do not show.
  const words = (rows) => rows.join('').replaceAll(' ', '');
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 20, size: 'max' }), async (pieces) => {
    const text = pieces.join('');
    assert.equal(words(replay(text, size).split('\n')), words(await screenOf(text, size)));
  });
  await t.resolves(fc.assert(property, seeded(400)));
  t.equal(replay('a\nb\nc\nd\x1b[2;3r\x1b[3He\nf\x1b7\x1b[r\x1b8g', size), 'a\ne\nfg\nd');
  t.equal(replay('a\nb\nc\nd\x1b[1;2r\nx', size), 'a\nb\nc\nd\nx');
});
