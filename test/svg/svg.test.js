const { inspect } = require('node:util');
const t = require('tap');
const { box } = require('../../lib/blocks/index.ts');
const { ansi } = require('../../lib/index.ts');
const { toSvg } = require('../../lib/svg/index.ts');
const { setEnvironment } = require('../helpers/streams');

t.beforeEach(() => setEnvironment());

const rowsOf = (svg) => [...svg.matchAll(/<text.*/g)].map(([row]) => row.replace(/<[^>]*>/g, ''));
const pathsOf = (text) => toSvg(text, { background: 'dark' }).match(/<path.*/g);

t.test('each character has its place, and the scheme follows the reader', async (t) => {
  t.equal(
    toSvg('a<\x1b[1;3;31m日\x1b[m\x1b[2K\r\n', { title: '&' }),
    `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="73" viewBox="0 0 64 73" font-family="ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace" font-size="15">
<title>&amp;</title>
<style>@media (prefers-color-scheme:dark){.tt-94979c{fill:#94979c}.tt-e2e5e9{fill:#e2e5e9}.tt-f05c5c{fill:#f05c5c}.tt-16191f{fill:#16191f}}</style>
<rect width="64" height="73" rx="8" fill="#f8f9fa" class="tt-16191f"/>
<text y="28" xml:space="preserve"><tspan x="14" fill="#717478" class="tt-94979c">&amp;</tspan></text>
<text y="55" xml:space="preserve"><tspan x="14 23" fill="#1f2328" class="tt-e2e5e9">a&lt;</tspan><tspan x="41" text-anchor="middle" fill="#cd0000" class="tt-f05c5c" font-weight="bold" font-style="italic">日</tspan></text>
</svg>
`,
  );
  t.notMatch(toSvg('a', { background: 'dark' }), /style|class/);
  t.match(toSvg(ansi('a').color('info')), 'fill="#0000ee" class="tt-00cdcd"', 'a role has a colour for each scheme');
});

t.test('blocks are laid out and lines wrap for the columns, whatever the environment', async (t) => {
  const draw = () => toSvg(box(ansi('::a b').color('error')), { columns: 7 });
  const svg = draw();
  t.strictSame(rowsOf(svg), ['╭─────╮', '│ ::a │', '│ b   │', '╰─────╯']);
  setEnvironment({ NO_COLOR: '1', GITHUB_ACTIONS: 'true', TTYTINT_THEME: 'error=blue' });
  t.equal(draw(), svg);
  t.strictSame(rowsOf(toSvg('abc\td\x07\uffff\ud800', { columns: 9 })), ['abc     d', '\\x07\\ufff', 'f\ufffd']);
});

t.test('backgrounds, lines, borders and blocks are shapes', async (t) => {
  t.strictSame(pathsOf('\x1b[43;4ma'), [
    '<path fill="#cdcd00" d="M14 14h9v18h-9z"/>',
    '<path fill="#000000" d="M14 30h9v1h-9z"/>',
  ]);
  t.match(
    toSvg('\x1b[44ma\x1b[31mb\x1b[0;7mc\x1b[0;8;38;5;208md', { background: 'light' }),
    /#ffffff">a.*#cd0000">b.*#f8f9fa">cd</,
  );
  t.strictSame(pathsOf('─'), ['<path fill="#e2e5e9" d="M14 23h5v1h-5zM18 23h5v1h-5z"/>']);
  t.strictSame(pathsOf('▄▌▀▐'), [
    '<path fill="#e2e5e9" d="M14 23h9v9h-9zM23 14h4.5v18h-4.5zM32 14h9v9h-9zM45.5 14h4.5v18h-4.5z"/>',
  ]);
  t.match(pathsOf('░'), ['#494c52']);
  for (const border of '╭╯┳╬╔') t.equal(pathsOf(border).length, 1, border);
  t.equal(pathsOf('┄'), null, 'the font draws the rare ones');
});

t.test('too many rows, and bad options, are refused by name', async (t) => {
  t.equal(rowsOf(toSvg('a\n'.repeat(2000))).length, 2000);
  for (const text of ['a\n'.repeat(2001), `${'a\n'.repeat(2000)}a`, 'a'.repeat(1_000_001)])
    t.throws(() => toSvg(text), /more than 2,000 rows/);
  t.throws(() => toSvg('a', { background: 'black' }), /background must be/);
});

t.test('a value may have a background in one scheme only, or say something else each time', async (t) => {
  t.teardown(require('../../lib/theme/index.ts').theme({ mark: { dark: 'bgBlue', light: 'none' } }));
  t.match(toSvg(ansi('a').color('mark')), '<path fill="#f8f9fa" class="tt-0000ee"');
  let count = 8;
  t.strictSame(rowsOf(toSvg(ansi({ [inspect.custom]: () => String(++count) }))), ['9']);
  t.strictSame(rowsOf(toSvg('\u0301e\x1b[31m\u0301')), ['e\u0301']);
});
