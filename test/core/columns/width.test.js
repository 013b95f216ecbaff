const { FULL_ONLY } = require('../../helpers/full');
const { emulate } = require('../../helpers/screen');
const assert = require('node:assert/strict');
const stringWidth = require('string-width').default;
const t = require('tap');
const { ansi } = require('../../../lib/index.ts');
const { JOINS_BACK, JOINS_ON, traitsOf } = require('../../../lib/core/columns/characters.ts');
const { slice, width, wrap } = require('../../../lib/layout/index.ts');
const { holds, textOf } = require('../../helpers/property');

/** Every assigned code point, and a sample of the others. */
const CHARACTERS = Array.from({ length: 0x110000 }, (_, codePoint) => String.fromCodePoint(codePoint)).filter(
  (character, codePoint) => codePoint % 251 === 0 || /[^\p{Cn}\p{Co}]/u.test(character),
);

t.test('graphemes that other libraries get wrong', async (t) => {
  t.strictSame(
    ['\u21a9\ufe0e', '\u21a9\ufe0f', '🇯🇵', '👨‍👩‍👧', '1\ufe0f\u20e3', 'e\u0301', ''].map(width),
    [1, 2, 2, 2, 2, 1, 0],
  );
});

t.test('codes, links and styles take no room', async (t) => {
  t.equal(width('\x1b[1;31mab\x1b]8;;http://h/\x1b\\c\x1b]8;;\x1b\\'), 3);
  t.equal(width('1\x1b[31m\ufe0f\u20e3'), 2);
  t.strictSame([width(ansi('日本').red.link('u')), width(123)], [4, 3]);
});

t.test('every character is as wide as string-width says, or else as the terminal does', FULL_ONLY, async (t) => {
  const { unicodeService } = (await emulate(''))._core;
  const differs = (character) =>
    ![stringWidth(character), unicodeService.getStringCellWidth(character)].includes(width(character));
  t.strictSame(CHARACTERS.filter(differs), []);
});

t.test('each spacing character of a grapheme takes its own cell, as on a terminal', async (t) => {
  for (const [text, columns] of Object.entries({
    ทำงาน: 5,
    ຄຳ: 2,
    क्षि: 3,
    '\u1100\u1161\u11a8': 2,
    'a\xad': 2,
    '㉈': 2,
  })) {
    t.strictSame([width(text), (await emulate(text)).buffer.active.cursorX], [columns, columns], text);
  }
  t.equal(width('\u1100\ud7b0'), 2);
});

t.test('emoji sequences and marks are as wide as string-width says', async (t) => {
  const pieces = [
    ...['a', '1', '#', ' ', '\n', '\t', '日', 'ｶ', 'ﾞ', '\u0301', '\u20e3', '\ufe0e', '\u200d', '\u200b', '\ud83d'],
    ...['❤', '❤\ufe0f', '👍', '👍🏽 ', '👨', '👩', '🇯🇵 ', '🏴\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}'],
    ...['가', '각', 'क', '\u093f', 'ก', '\x1b[31m'],
  ];
  holds(t, [textOf(pieces, 8)], (text) => assert.equal(width(text), stringWidth(text)), 10_000);
});

t.test('the segmenter joins no character that is taken to stand alone', async (t) => {
  const isAlone = (character) => !(traitsOf(character.codePointAt(0)) & (JOINS_BACK | JOINS_ON));
  const alone = CHARACTERS.filter((character) => isAlone(character) && /[^\p{Cs}\p{Ideographic}]/u.test(character));
  const segmenter = new Intl.Segmenter();
  const joining = [];
  for (let start = 0; start < alone.length; start += 64) {
    const group = alone.slice(start, start + 64);
    if ([...segmenter.segment(`a${group.join('a')}a`)].length !== 2 * group.length + 1) joining.push(group.join(''));
  }
  t.strictSame(joining, []);
});

// Quadratic work on these would outlast the test's time limit many times over.
t.test('huge graphemes and endless sequences are measured to the end', async (t) => {
  const marks = `e${'\u0301'.repeat(1_000_000)}x`;
  t.strictSame([width(marks), slice(marks, 1), wrap(marks, 1, { hard: true }).slice(-2)], [2, 'x', '\nx']);
  t.equal(width('🇯🇵'.repeat(20_000)), 40_000);
  const endless = `a\x1b]8;;${'u'.repeat(1_000_000)}`;
  t.strictSame([width(endless), slice(endless, 0, 5), wrap(`${endless}\nb`, 5)], [1, 'a', 'a\nb']);
});
