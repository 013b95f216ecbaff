/** The examples of the CommonMark spec, for their words and their emphasis. */
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { tests: EXAMPLES } = require('commonmark-spec');
const t = require('tap');
const { CANVASES } = require('../../lib/core/text/canvas.ts');
const { render } = require('../../lib/index.ts');
const { readLook } = require('../../lib/markdown/draw/page.ts');
const { Painter } = require('../../lib/markdown/draw/painter.ts');
const { markdown } = require('../../lib/markdown/index.ts');
const { ALL_GUESSES, GUESSES } = require('../../lib/markdown/parse/guesses.ts');
const { decodeEntities } = require('../../lib/markdown/parse/parser.ts');
const { partsOf } = require('../../lib/markdown/parse/parts.ts');
const { theme } = require('../../lib/theme/index.ts');

/** The examples that differ without `strict`, by the guess that causes it. */
const DIFFERENCES = {
  markdownInHtml: [91, 148, 150, 151, 155, 156, 158, 159, 161, 162, 163, 164, 165, 166, 177, 186, 189, 191],
  arithmetic: [356],
};

// Then only emphasis is bold or italic.
t.teardown(theme({ heading: 'none', heading1: 'none', heading2: 'none', tableHead: 'none' }));

/** Each character other than white space, with `b` and `i` for its emphasis. `depths` follows each piece of `pattern`. */
function charactersOf(text, pattern, follow) {
  const depths = { b: 0, i: 0 };
  return text.split(pattern).flatMap((piece, index) => {
    const shown = index % 2 === 0 ? piece : follow(piece, depths);
    return [...shown.replace(/\s/g, '')].map(
      (character) => character + (depths.b > 0 ? 'b' : '') + (depths.i > 0 ? 'i' : ''),
    );
  });
}

const TAG = /(<!--[\s\S]*?-->|<!--->|<!-->|<\/?[a-z][a-z\d-]*(?:\s(?:"[^"]*"|'[^']*'|[^<>"'])*)?\/?>|&#?\w+;)/i;

/** What a browser shows of the spec's HTML, but for a tag that is never closed, which we leave as text. */
const expectedOf = (html) =>
  charactersOf(html, TAG, (piece, depths) => {
    const [, slash, name] = /^<(\/?)(em|i|strong|b)\b/.exec(piece) ?? [];
    if (name && html.includes(`</${name}>`)) depths[name === 'em' || name === 'i' ? 'i' : 'b'] += slash ? -1 : 1;
    return piece[0] === '&' ? decodeEntities(piece) : '';
  });

const drawnOf = (output) =>
  charactersOf(output, /(\x1b\[[\d;]*m)/, (code, depths) => {
    Object.assign(depths, { 1: { b: 1 }, 22: { b: 0 }, 3: { i: 1 }, 23: { i: 0 } }[code.slice(2, -1)]);
    return '';
  });

/**
 * Whether `output` has every character of the example, in order and with its emphasis. Between them it may have
 * markers, addresses and the tags that stay text, but no further star or underscore.
 */
function holds({ html }, output) {
  const expected = expectedOf(html.replaceAll('→', '\t'));
  const drawn = drawnOf(output);
  let found = 0;
  for (const character of drawn) if (character === expected[found]) found++;
  const marksIn = (text) => text.replace(/[^*_]/g, '').length;
  const tags = html.match(/<[^<>]*>/g)?.join('') ?? '';
  return found === expected.length && marksIn(drawn.join('')) <= marksIn(expected.join('') + tags);
}

const sourceOf = (example) => example.markdown.replaceAll('→', '\t');
const failing = (draw) =>
  EXAMPLES.filter((example) => !holds(example, draw(sourceOf(example)))).map(({ number }) => number);

function drawWithout(guess, source) {
  const look = { ...readLook({}), guesses: new Set([...ALL_GUESSES].filter((name) => name !== guess)) };
  const { parts, references } = partsOf(source, look.guesses);
  const lines = new Painter(true, look).draw(parts, { canvas: CANVASES[1], references, columns: Infinity });
  return lines.map(({ text }) => text).join('\n');
}

t.test('with strict, every example holds', async (t) => {
  t.equal(EXAMPLES.length, 652);
  t.strictSame(
    failing((source) => render(markdown(source, { strict: true }), { level: 1, links: false })),
    [],
  );
});

t.test('without it, each example that differs holds once its guess is off', async (t) => {
  const differing = failing((source) => render(markdown(source), { level: 1, links: false }));
  const byGuess = {};
  for (const number of differing) {
    const example = EXAMPLES[number - 1];
    const guess = [...ALL_GUESSES].find((name) => holds(example, drawWithout(name, sourceOf(example))));
    byGuess[guess] = [...(byGuess[guess] ?? []), number];
  }
  t.strictSame(byGuess, DIFFERENCES);
});

t.test('each guess changes its own example, and the manual gives its reason', async (t) => {
  const manual = readFileSync(path.join(__dirname, '../../docs/markdown.md'), 'utf8');
  for (const [name, { example, reason }] of Object.entries(GUESSES)) {
    t.not(drawWithout(name, `${example}\n`), drawWithout(undefined, `${example}\n`), name);
    t.match(manual, reason);
  }
});
