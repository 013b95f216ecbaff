const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { adapt, ansi, render, strip } = require('../../../lib/index.ts');
const { hasSequence } = require('../../../lib/kernel/escapes/scanner.ts');
const { SEQUENCE_PIECES, holds, textOf } = require('../../helpers/property');

const noise = textOf(SEQUENCE_PIECES, 16);

t.test('strip removes every kind of sequence', async (t) => {
  for (const text of [
    '\x1b[1;31mx\x1b[0m',
    '\x1b]8;;http://h/a(b)\x1b\\x\x1b]8;;\x1b\\',
    '\x1b]0;títle 日本\x07x',
    '\x1b[38:2::1:2:3mx\x1b[?25l\x1b[2 q',
    '\x1bPq#0;2\x07;0\x1b\\x\x1b_Gi=1\x1b\\\x1b^p\x1b\\\x1bXs\x1b\\',
    '\x1b7\x1b(Bx\x1bc\x1b#8',
    '\x9b31mx\x9d0;t\x9c\x90q\x9c',
  ]) {
    t.equal(strip(text), 'x', JSON.stringify(text));
  }
  t.equal(strip(ansi('\x1b[2Jx').red), 'x');
  t.throws(() => strip(7), new TypeError('text must be a string, not 7'));
});

t.test('an unfinished sequence leaves the lines after it alone', async (t) => {
  t.equal(strip('a\x1b]0;title\nb\x07c'), 'a\nb\x07c');
  t.equal(strip('a\x1b[31\nm'), 'a\nm');
  t.equal(strip('a\x1b]0;title\x1b[31mb'), 'ab');
  t.equal(strip('a\x1b'), 'a');
  t.equal(strip('â€\x9d quoted'), 'â€ quoted', 'mis-decoded UTF-8 loses one character only');
});

t.test('what CI systems, shells, multiplexers and image protocols write costs no text', async (t) => {
  for (const [writer, sequence] of Object.entries({
    Buildkite: '\x1b_bk;t=1\x07',
    'other strings that end in BEL': '\x1bP+q544e\x07\x1b^p\x07\x1bXs\x07',
    'a prompt under screen': '\x1bkuser@host:~\x1b\\\x1b_title\x1b\\\x1bkvim\x07',
    'ESC k alone': '\x1bk',
    'shell integration': '\x1b]133;A\x07\x1b]7;file://h/\x1b\\\x1b]633;E;ls\x07\x1b[?2004h',
    'the Linux palette': '\x1b]R\x1b]P0a1B2c3',
    'an OSC of letters': '\x1b]Ltitle\x1b\\',
    'tmux passthrough': '\x1bPtmux;\x1b\x1b]52;c;YQ==\x07\x1b\\\x1bPtmux;\x1b\x1b_Gi=1;YQ==\x1b\x1b\\\x1b\\',
    'screen passthrough': '\x1bP\x1b]52;c;YQ\x1b\\\x1bP==\x07\x1b\\',
    'kitty, iTerm2 and sixel images': `\x1b_Ga=T,m=0;YQ==\x1b\\\x1b]1337;File=inline=1:YQ==\x07\x1bPq${'~'.repeat(9000)}\x1b\\`,
  })) {
    const line = `${sequence}tests failed\x1b[0m`;
    t.strictSame([strip(line), strip(adapt(line, 0))], ['tests failed', 'tests failed'], writer);
  }
});

t.test('adapt lowers colours in every form', async (t) => {
  t.equal(adapt('\x1b[38;2;255;135;0mx\x1b[39m', 2), '\x1b[38;5;208mx\x1b[39m');
  t.equal(adapt('\x1b[1;38;5;196;48;2;0;0;238;4mx', 1), '\x1b[1;91;44;4mx');
  t.equal(adapt('\x1b[38:2::255:0:0m\x1b[48:2:0:0:238m\x1b[38:5:46m', 1), '\x1b[91m\x1b[44m\x1b[92m');
  t.equal(adapt('\x1b[58;2;255;135;0mx', 2), '\x1b[58;5;208mx');
  t.equal(adapt('\x1b[4:3;58;5;9mx\x1b[58:5:9m', 1), '\x1b[4:3mx', 'sixteen colours have no underline form');
  t.equal(adapt(ansi('x').hex('#f00'), 1), '\x1b[91mx\x1b[39m');
});

t.test('adapt at level 0 removes styles and links, and nothing else', async (t) => {
  t.equal(adapt('\x1b[2K\x1b[1;31ma\x1b[m\x1b]8;id=1;u\x07b\x1b]8;;\x07\x1b]0;t\x07', 0), '\x1b[2Kab\x1b]0;t\x07');
  t.equal(adapt('\x1b[>4;2m', 0), '\x1b[>4;2m');
  t.equal(adapt('\x1b[\x1b\x1b[31m2J', 0), '2J', 'removal does not splice a new sequence together');
});

t.test('adapt keeps the bytes of what needs no change', async (t) => {
  const text = '\x1b[01;031;104m\x1b[38;5;300m\x1b[38;2;1m\x1b[38;7;1m\x1b[73;11;4:0m\x9b31m\x1b[1';
  for (const level of [1, 2, 3]) t.equal(adapt(text, level), text);
});

t.test('on any input, strip leaves no sequence and loses no line', async (t) => {
  holds(t, [noise], (text) => {
    assert.equal(hasSequence(strip(text)), false);
    assert.equal(strip(text), text.split('\n').map(strip).join('\n'));
  });
});

t.test('on any input, adapt changes no text and is done in one pass', async (t) => {
  const sevenBit = textOf(SEQUENCE_PIECES.filter((piece) => piece !== '\x9d' && piece !== '\x1bk'));
  holds(t, [sevenBit, fc.constantFrom(0, 1, 2, 3)], (text, level) => {
    const adapted = adapt(text, level);
    assert.equal(strip(adapted), strip(text));
    assert.equal(adapt(adapted, level), adapted);
  });
});

t.test('safe shows controls as text at every level', async (t) => {
  t.equal(render(ansi('a\x1b[2J').safe, 0), 'a\\x1b[2J');
  t.equal(
    render(ansi('\0\r\x7f\x9b\u202e\u2066\t').safe.red, 1),
    '\x1b[31m\\x00\\x0d\\x7f\\x9b\\u202e\\u2066\t\x1b[39m',
  );
  t.equal(render(ansi`${ansi('\x07').red}\x07`.safe, 1), '\x1b[31m\\x07\x1b[39m\\x07');
  holds(t, [noise], (text) => assert.doesNotMatch(render(ansi(text).safe, 3), /[\0-\x08\x0b-\x1f\x7f-\x9f]/));
});

// Quadratic work on these would outlast the test's time limit many times over.
t.test('huge and endless sequences are read to the end', async (t) => {
  // Quadratic time would be minutes at this length.
  const many = 200_000;
  for (const [text, plain] of [
    [`\x1b[${';'.repeat(many)}mx`, 'x'],
    [`\x1b[${';'.repeat(many)}\nx`, '\nx'],
    [`\x1b]8;;${'u'.repeat(many)}\nx`, '\nx'],
    [`${'\x1b]'.repeat(many)}\nx`, '\nx'],
    [`\x1b]8;;${'u'.repeat(many)}\x07${'\n'.repeat(20_000)}`, '\n'.repeat(20_000)],
    [Array.from({ length: 20_000 }, (_, kind) => `\x1b[4:${kind};1:${kind}m\n`).join(''), '\n'.repeat(20_000)],
    [`${'\x9d'.repeat(many)}x`, 'x'],
    [`${'\x1b[31m\x1b[1ma'.repeat(20_000)}${'\x1b[39m\n'.repeat(20_000)}`, 'a'.repeat(20_000) + '\n'.repeat(20_000)],
  ]) {
    t.ok(strip(text) === plain && strip(adapt(text, 1)) === plain && strip(render(ansi(text).blue, 1)) === plain);
  }
});
