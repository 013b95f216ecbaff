const assert = require('node:assert/strict');
const t = require('tap');
const { holds, textOf } = require('../../helpers/property');

const native = new Intl.Segmenter();
const MODULE = require.resolve('../../../lib/core/columns/segmenter.ts');

/** The graphemes of a text by a new copy of the module, which first looks for a segmenter while `hide` is in force. */
function splitterWithout(t, hide) {
  delete require.cache[MODULE];
  const { graphemeAt } = require(MODULE);
  const { restore } = hide(t);
  graphemeAt('a', 0);
  restore();
  return (text) => {
    const graphemes = [];
    for (let start = 0; start < text.length; start += graphemes.at(-1).length) graphemes.push(graphemeAt(text, start));
    return graphemes;
  };
}

const PIECES = [
  ...[
    'a',
    '1',
    ' ',
    '\n',
    '日',
    'ｶ',
    'ﾞ',
    '\u0301',
    '\u20e3',
    '\ufe0f',
    '\u200d',
    '\u200b',
    '⚠',
    '👨',
    '👍',
    '🏽',
    '🇯',
    '🇵',
  ],
  ...['🏴\u{e0067}\u{e007f}', '가', '\u1100\u1161', '\u1100\u1161\u11a8', 'क्षि', 'कि', 'ทำ'],
];

for (const [name, hide] of Object.entries({
  'under small ICU': (t) => t.intercept(process, 'config', { value: { variables: { icu_small: true } } }),
  'with no Intl': (t) => t.intercept(globalThis, 'Intl', { value: undefined }),
})) {
  t.test(`${name}, graphemes are those of the segmenter, which is never called`, async (t) => {
    const split = splitterWithout(t, hide);
    const { segment } = Intl.Segmenter.prototype;
    t.intercept(Intl.Segmenter.prototype, 'segment', { value: () => assert.fail('called') });
    const expected = (text) => [...segment.call(native, text)].map((found) => found.segment);
    holds(t, [textOf(PIECES, 8)], (text) => assert.deepEqual(split(text), expected(text)), 3000);
  });
}
