/** Pictures in Chromium, in fonts of different widths. */
const assert = require('node:assert/strict');
const fc = require('fast-check');
const { chromium } = require('playwright-core');
const t = require('tap');
const { toSvg } = require('../../dist/svg');
const { SEED, SEQUENCE_PIECES, textOf } = require('../helpers/property');

let page;
t.before(async () => {
  page = await (await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' })).newPage();
});
t.teardown(() => page.context().browser().close());

const urlOf = (svg) => `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;

/** The colours of some pixels of a picture that is shown as an image. */
async function pixelsOf(svg, points) {
  await page.setContent(`<img src="${urlOf(svg)}">`);
  return page.evaluate(async (points) => {
    const [image] = document.images;
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return points.map(([x, y]) => context.getImageData(x, y, 1, 1).data.slice(0, 3).join());
  }, points);
}

t.test('in an image, borders have no gaps', async (t) => {
  const svg = toSvg('╭───╮\n│日 │\n╰───╯', { background: 'dark' });
  const across = Array.from({ length: 28 }, (_, step) => [23 + step, 23]);
  const down = Array.from({ length: 28 }, (_, step) => [54, 28 + step]);
  t.strictSame(new Set(await pixelsOf(svg, [...across, ...down])), new Set(['226,229,233']));
});

t.test("it follows the reader's scheme, its columns line up in any font, and its text can be selected", async (t) => {
  await page.goto(urlOf(toSvg('a  日本👍🏽|\niiiiWWWWW|')));
  for (const [colorScheme, paper] of [
    ['light', 'rgb(248, 249, 250)'],
    ['dark', 'rgb(22, 25, 31)'],
  ]) {
    await page.emulateMedia({ colorScheme });
    t.equal(await page.evaluate(() => getComputedStyle(document.querySelector('rect')).fill), paper);
  }
  for (const font of ['monospace', 'serif']) {
    const starts = await page.evaluate((font) => {
      document.documentElement.setAttribute('font-family', font);
      return [...document.querySelectorAll('text')].map(
        (row) => row.getStartPositionOfChar(row.getNumberOfChars() - 1).x,
      );
    }, font);
    t.strictSame(starts, [95, 95], font);
  }
  const selected = await page.evaluate(() => {
    getSelection().selectAllChildren(document.querySelector('text'));
    return String(getSelection());
  });
  t.equal(selected, 'a  日本👍🏽|');
  await page.goto('about:blank');
});

t.test('it is well-formed XML for any input, and the text adds no element', async (t) => {
  const pieces = [
    ...SEQUENCE_PIECES,
    '<script>',
    ']]>',
    '&',
    '"',
    '\0',
    '\ufffe',
    '\ud800',
    '\udc80',
    '\t',
    '\x1b]8;;https://a.test\x07',
  ];
  const pictures = fc.sample(textOf(pieces), { seed: SEED, numRuns: 500 }).map((text) => toSvg(text, { title: text }));
  assert.ok(pictures.every((svg) => svg.isWellFormed()));
  const names = await page.evaluate((pictures) => {
    const parsed = pictures.map((svg) => new DOMParser().parseFromString(svg, 'image/svg+xml'));
    return [
      ...new Set(parsed.flatMap((picture) => [...picture.querySelectorAll('*')].map(({ localName }) => localName))),
    ];
  }, pictures);
  t.strictSame(
    names.filter((name) => !['svg', 'title', 'style', 'rect', 'path', 'text', 'tspan'].includes(name)),
    [],
  );
});
