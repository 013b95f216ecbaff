const { inputs, word } = require('../common');

const CJK = ['日本語', 'テキスト', '漢字', '한국어', '中文字符', 'ひらがな', '設定'];
const EMOJI = ['🚀', '👍🏽', '🇯🇵', '👨‍👩‍👧', '❤️', '✅', '🎉', '1️⃣'];

const styledLine = (index) =>
  `\x1b[32m${word(index)}\x1b[39m of \x1b[1m\x1b[36msrc/${word(index >> 2)}-${index}.ts\x1b[39m\x1b[22m has ended after ${index} ms`;

const line = inputs(styledLine);
const wide = inputs(
  (index) => `${CJK[index % 7]} ${EMOJI[index % 8]} ${CJK[(index >> 3) % 7]}${index} ${EMOJI[(index >> 4) % 8]}`,
);
const paragraph = inputs((index) => [0, 1, 2, 3].map((part) => styledLine(index + part)).join(' and '));
const label = inputs(word);

function row(name, target, ours, peers, work) {
  const sides = { ttytint: () => work(require('ttytint/layout')[ours]) };
  for (const peer of peers) {
    sides[peer] = async () => work((await import(peer)).default ?? (await import(peer)).wrapAnsi);
  }
  return { name: `layout: ${name}`, target, against: peers.slice(0, 1), sides };
}

const report = (tag, call) =>
  tag`{green.bold ${label(call)}} took {yellow ${call} ms} in {#ff8800 ${label(call >> 2)}}`;

module.exports = [
  row(
    'width of a styled ASCII line',
    0.5,
    'width',
    ['string-width', 'fast-string-width'],
    (width) => (call) => width(line(call)),
  ),
  row(
    'width of CJK and emoji',
    1,
    'width',
    ['fast-string-width', 'string-width'],
    (width) => (call) => width(wide(call)),
  ),
  row('wrap', 0.33, 'wrap', ['fast-wrap-ansi'], (wrap) => (call) => wrap(paragraph(call), 40 + (call & 7))),
  row('slice', 0.1, 'slice', ['slice-ansi'], (slice) => (call) => slice(line(call), call & 7, 30)),
  {
    name: 'markup: a template, rendered',
    target: 0.2,
    sides: {
      ttytint() {
        const { render } = require('ttytint');
        const { markup } = require('ttytint/markup');
        return (call) => render(report(markup, call), 3);
      },
      async 'chalk-template'() {
        const { default: template } = await import('chalk-template');
        return (call) => report(template, call);
      },
    },
  },
];
