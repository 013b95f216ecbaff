const t = require('tap');
const { render } = require('../../lib/index.ts');
const { markdown } = require('../../lib/markdown/index.ts');
const { cases } = require('../helpers/cases');
const { linked, plain } = require('../helpers/markdown');
const { screenOf } = require('../helpers/screen');

t.test('tags inside a text', async (t) => {
  cases(t, plain, [
    ['<kbd>Ctrl</kbd>+<code>a &lt; b</code> <del>c</del> <q>d</q> <span id="e">f</span>', '`Ctrl`+`a < b` ~~c~~ "d" f'],
    [
      'H<sub>2</sub>O x<sup>n+1</sup> x<sup>q</sup> a<sup>[1]</sup> <sub>small print</sub>',
      'H₂O xⁿ⁺¹ x^(q) a[1] small print',
    ],
    ['a <ul><li>b</li> <li>c</li></ul> d</div>', 'a\n• b\n• c\nd'],
    ['<h1><br><img src="u"alt="a"><br></h1>\n\nb <a name="c" />', '# a (u)\n\nb '],
    ['<a name="top"></a>\n\n# a <a name="b"></a>', '# a'],
  ]);
  t.strictSame(await screenOf(render(markdown('<b>a <I>b</I></b> <u>c</u>'), 1)), [
    '<bold|a ><bold italic|b> <underline|c>',
  ]);
  t.equal(plain('x<sup>2</sup> <ul><li>a</li></ul>', 80, { unicode: false }), 'x^(2)\n- a');
});

t.test('any other tag is text, and Markdown between such tags is drawn', async (t) => {
  cases(t, plain, [
    ...[
      'Vec<String>',
      'cat <file> and Vec<u>',
      'the <table> and <img> tags',
      '<table> is an element',
      'a </b> b',
      '<script>\n\n*a*\n</script>',
    ],
    ['<think>\n**a**\n- b\n</think>\nc', '<think>\n\na\n\n• b\n\n</think>\n\nc'],
    ['![a <b>](u)', 'a <b> (u)'],
  ]);
});

t.test('blocks', async (t) => {
  cases(t, plain, [
    [
      '<div align="center">\n    <h1>A <p>b</p></h1>\n    <p>c\n    *d* `<p>`</p><hr>\n</div>',
      `# A\n\n# b\n\nc d \`<p>\`\n\n${'─'.repeat(80)}`,
    ],
    ['<details>\n<summary>More</summary>\n```\na\n```\n</details>\n\nb', 'More\n\n```\na\n```\n\nb'],
    ['<pre>\n a &amp; <b>*b*</b> <T>\n\nc<br>d<p></pre>', ' a & *b* <T>\n\nc\nd'],
    [
      '<p>a</p><ol start="3"><li>b<ul><li>c</li></ul><li>d</ol><blockquote>e</blockquote>',
      'a\n\n3. b\n   ◦ c\n4. d\n\n│ e',
    ],
    ['<li>a</li></ul>\n\n- <ol><li>b', '• a\n\n• 1. b'],
    ['- <pre>\n  a\n*b*', '• a\n\nb'],
    [
      '<table><tr><th>a<th align="right">bb</tr>\n<tr><td><p>c</p><p>d</p><td>1</table>',
      '╭───┬────╮\n│ a │ bb │\n├───┼────┤\n│ c │  1 │\n│ d │    │\n╰───┴────╯',
    ],
    ['<td>a<table><tr><td>b</td></tr></table></td>\n\n<table><tr><td>', '╭───╮\n│ a │\n│ b │\n╰───╯'],
  ]);
});

t.test('links obey the rules of trust, and a badge is its text and its link', async (t) => {
  cases(t, linked, [
    [
      '<a href="javascript:x()">a</a> <a href=\'https://b.test?c&amp;d\'>bank.com</a>',
      'a (javascript:x()) <https://b.test?c&d|bank.com> (https://b.test?c&d)',
    ],
    ['[![CI](https://img.test/ci.svg)](https://ci.test) [Usage](#usage)', '<https://ci.test|CI> Usage'],
    [
      '<a href=https://a.test>\n  <img alt="Logo" src="l.png" hidden>\n</a>\n<img src="b.png" alt>',
      '<https://a.test|Logo> b.png',
    ],
    ['<p><a href="u"><b>a\n\nb\n\n</a>', 'a (u)\n\nb'],
  ]);
});

const grid = (text) =>
  plain(text)
    .replace(/^[╭├╰].*\n?/gm, '')
    .trimEnd();

t.test('cells span rows and columns, so values stay under their headings', async (t) => {
  const rows =
    '<tr><th>os<th>tool<th align=right>time<tr><td rowspan=2>linux<td>a<td>1<tr><td>b<td>2<tr><td colspan=2>all<td>3';
  cases(t, grid, [
    [
      `<table>${rows}</table>`,
      '│ os    │ tool │ time │\n│ linux │ a    │    1 │\n│       │ b    │    2 │\n│ all          │    3 │',
    ],
    ['<table><tr><td rowspan=2>a<td>b<tr><tr><td colspan=x>c<td>d', '│ a │ b │\n│ c │ d │'],
  ]);
});

t.test('a heading that spans rows makes a head of them, unless they hold data', async (t) => {
  cases(t, plain, [
    [
      '<table><tr><th rowspan=2>n<th colspan=2>t<tr><th>a<th>b<tr><td>x<td>1<td>2</table>',
      '╭───┬───────╮\n│ n │ t     │\n│   ├───┬───┤\n│   │ a │ b │\n├───┼───┼───┤\n│ x │ 1 │ 2 │\n╰───┴───┴───╯',
    ],
    [
      '<table><tr><th rowspan=2>n<th>t<tr><td>a<tr><td>x<td>1</table>',
      '╭───┬───╮\n│ n │ t │\n├───┼───┤\n│   │ a │\n│ x │ 1 │\n╰───┴───╯',
    ],
  ]);
});

t.test('an element stays open across blank lines, as on GitHub', async (t) => {
  cases(t, plain, [
    ['<ol>\n\n<li>a</li>\n\n<li>b</li>\n\n    <li>c</li>\n\n</ol>\n\nd', '1. a\n2. b\n3. c\n\nd'],
    ['<ul>\n<li>\n\n*a*\n\n```\nb\n```\n\n</li>\n<li>\n\nc</li></ul>\n\nd', '• a\n\n  ```\n  b\n  ```\n• c\n\nd'],
    ['<blockquote>\n\n# a\n\n- b\n- c\n\n</blockquote>\n\nd', '│ # a\n│\n│ • b\n│ • c\n\nd'],
    ['<blockquote>\n\n`</blockquote>` Vec<T>\n\nb', '│ `</blockquote>` Vec<T>\n│\n│ b'],
    ['<h2 align=center>\n\n*a*\n\n</h2>\n\nb', '## a\n\nb'],
    ['> <ol>\n>\n> <li>a</blockquote>\n\nb', '│ 1. a\n\nb'],
  ]);
  const cell = (code) => `<td>\n\n\`\`\`js\n${code}\n\`\`\`\n\n</td>`;
  cases(t, grid, [
    ['<table>\n<tr><th>a</th></tr>\n\n<tr><td>b</td></tr>\n\n    <tr><td>c</td></tr>\n</table>', '│ a │\n│ b │\n│ c │'],
    [
      `<table><tr><th>Before</th><th>After</th></tr><tr>\n${cell('if (a)\n  b')}\n${cell('c')}\n</tr></table>`,
      '│ Before │ After │\n│ ```js  │ ```js │\n│ if (a) │ c     │\n│   b    │ ```   │\n│ ```    │       │',
    ],
    ['<table><td>\n\n- a\n\n---\n\n<pre>b\n c</pre></table>', '│ • a │\n│ ─── │\n│ b   │\n│  c  │'],
  ]);
  t.equal((await screenOf(render(markdown(`<table>${cell('a')}`), 1)))[0].match(/─/g).length, 8, 'no wide edge');
  t.match(render(markdown('<table><td>a<td>**b', { partial: true }), 0), '│ a │ b │');
});

t.test('a pre keeps the addresses of its links and the text of its images', async (t) => {
  cases(t, plain, [
    ['<pre><a href="u?a&amp;b">doc</a> <a href="v">v</a> <a href="#x">x</a> <a>y</a></pre>', 'doc (u?a&b) v x y'],
    [
      '<pre><img alt="logo" src="l.png"> <img src="m.png"><img> <a href="u"><img alt="CI" src="c"></a></pre>',
      'logo (l.png) m.png CI (u)',
    ],
  ]);
});

t.test('what only looks like a tag stays', async (t) => {
  cases(t, plain, ['</a href="foo">', '</div id="a">', 'a <b>c</b d>']);
});
