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
