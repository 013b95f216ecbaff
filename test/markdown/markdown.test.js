const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { box } = require('../../lib/blocks/index.ts');
const { render, strip } = require('../../lib/index.ts');
const { width } = require('../../lib/layout/index.ts');
const { markdown } = require('../../lib/markdown/index.ts');
const { cases } = require('../helpers/cases');
const { MARKDOWN, linked, plain } = require('../helpers/markdown');
const { holds } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');
const { setEnvironment } = require('../helpers/streams');

t.beforeEach(() => setEnvironment());

const colored = (text, columns = 40) => screenOf(render(markdown(text), { level: 1, columns, links: false }));

t.test('with no colour, headings, code and struck text keep their marks', async (t) => {
  cases(t, plain, [
    ['Title\n===\ntext\n### *Deep* ###\n#', '# Title\n\ntext\n\n### Deep\n\n#'],
    ['**a** _b_ ~~c~~ `d` `` `e ``', 'a b ~~c~~ `d` `` `e ``'],
    ['~~~js title\n```\n~~~\n    indented', '~~~js title\n```\n~~~\n\n```\nindented\n```'],
    ['one\ntwo  \nthree\\\nfour &amp; \\* &copy; &#x41;', 'one two\nthree\nfour & * © A'],
    ['***', '─'.repeat(80)],
    ['\ufeffa\r\n\r\nb\r\rc', 'a\n\nb\n\nc'],
    ['', ''],
  ]);
});

t.test('with colour they have roles', async (t) => {
  t.strictSame(await colored('# A\n## B\n### C\n**d *e*** ~~f~~ `g`\n```js\nlet h\n```\n```\n```', 12), [
    ...['<fg=6 bold underline|A>', '', '<fg=6 bold|B>', '', '<dim|###> <bold|C>', ''],
    ...['<bold|d ><bold italic|e> <strikethrough|f> <fg=5|g>', ''],
    ...['<dim|── js ──────>', '<fg=12|let> h', '<dim|────────────>', '', '<dim|────────────>', '<dim|────────────>'],
  ]);
});

t.test('lists hang, keep their numbers, and have a blank line where the source has one', async (t) => {
  cases(t, (source) => plain(source, 16), [
    ['9. one two three four\n10. five six seven', '9. one two three\n   four\n10. five six\n    seven'],
    ['1. a\n1. b\n1. c\n7. d\n1) e', '1. a\n2. b\n3. c\n7. d\n\n1) e'],
    ['- a\n  - b\n    - c\n\n- d\n\n  e\n-', '• a\n  ◦ b\n    ‣ c\n\n• d\n\n  e\n•'],
    ['- [ ] a\n- [X] b\n\n1. [x] c\n\n   [x] d', '☐ a\n☑ b\n\n1. ☑ c\n\n     [x] d'],
  ]);
  t.equal(plain('- [x] a\n  - b\n> c\n---', 9, { unicode: false }), '[x] a\n    - b\n\n> c\n\n---------');
});

t.test('quotes, alerts and tables', async (t) => {
  cases(t, plain, [
    ['> a\n>\n> > b', '│ a\n│\n│ │ b'],
    ['> [!NOTE]\n> a\n\n> [!tip]\n\n> [!OTHER] b', '│ Note\n│ a\n\n│ Tip\n\n│ [!OTHER] b'],
    [
      'left|mid|right\n-|:-:|-:\n1|`2`|3<br>4',
      '╭──────┬─────┬───────╮\n│ left │ mid │ right │\n├──────┼─────┼───────┤\n│ 1    │ `2` │     3 │\n│      │     │     4 │\n╰──────┴─────┴───────╯',
    ],
    ['# a | b\n-|-', '# a | b\n\n-|-'],
  ]);
  t.strictSame(await colored('> [!CAUTION]\n> a'), ['<fg=1|│> <fg=1 bold|Caution>', '<fg=1|│> a']);
  t.match(linked('a|b\n-|-\n[c](https://c.test)|d'), '│ <https://c.test|c> │ d │');
});

t.test('code at the top level can be copied, and other code wraps', async (t) => {
  const code = `\tif (a)  \n\n${'word '.repeat(9)}`;
  t.equal(
    strip(render(markdown(`\`\`\`c\n${code}\n\`\`\``), { level: 3, columns: 12 }))
      .split('\n')
      .slice(1, -1)
      .join('\n'),
    code,
  );
  t.equal(plain('- ```\n  one two three\n  ```', 10), '• ```\n  one two\n  three\n  ```');
  t.equal(render(box(markdown('    one two three')), { level: 0, columns: 12 }).split('\n').length, 6);
  t.equal(String(markdown('one two three', { width: 8 })), 'one two\nthree');
  t.match(render(markdown('```yaml\n[ 😀 ]\n```'), 1), '😀');
});

t.test('comments are left out, and front matter is code', async (t) => {
  cases(t, plain, [
    ['a <b>c</b><!-- d --><BR/>\ne', 'a c\ne'],
    ['<div>\n<!-- a -->\nb<br>c\n</div>\n\n<!--\nd\n\n-->\ne\n\n<!-- open', 'b\nc\n\ne\n\n<!-- open'],
    ['---\na: 1\nb: ```\n---\nc', '````yaml\na: 1\nb: ```\n````\n\nc'],
    ['---\n# a\nb: 1\n---', '```yaml\n# a\nb: 1\n```'],
    ['+++\na = 1\n+++', '```toml\na = 1\n```'],
  ]);
  t.match(plain('---\nA title\n---'), /^─+\n\n## A title$/);
});

t.test('only web and mail addresses are links, and none hides behind another', async (t) => {
  cases(t, linked, [
    ['[a](https://a.test/é) [b][c]\n\n[c]: mailto:c@c.test', '<https://a.test/%C3%A9|a> <mailto:c@c.test|b>'],
    [
      '[a](javascript:alert(1)) [b](file:///etc) [c](./d.md) [e]()',
      'a (javascript:alert(1)) b (file:///etc) c (./d.md) e',
    ],
    [
      '[bank\u200b.com](http://b.test) [b.test](http://b.test/)',
      '<http://b.test|bank\u200b.com> (http://b.test) <http://b.test/|b.test>',
    ],
    [
      'www.a.test/b. http://a.test/%20 a@a.test main.py www.',
      '<http://www.a.test/b|www.a.test/b>. <http://a.test/%20|http://a.test/%20> <mailto:a@a.test|a@a.test> main.py www.',
    ],
    [
      '![a *b*](http://a.test/c.png) ![](data:image/png;base64,AAAA)',
      '<http://a.test/c.png|a b> (http://a.test/c.png) data:image/png;base64,...',
    ],
  ]);
  t.equal(plain('[a](https://a.test) <https://b.test>'), 'a (https://a.test) https://b.test');
});

t.test('controls show as text, and a CI service finds no command', async (t) => {
  t.equal(
    plain('a\x1b[31m &#27;[2J &#x9b; \u202e\u2028\n```\x07\n\x1b[H\n```'),
    'a\\x1b[31m \\x1b[2J \\x9b \\u202e\\u2028\n\n```\\x07\n\\x1b[H\n```',
  );
  setEnvironment({ GITHUB_ACTIONS: 'true' });
  t.equal(plain('&#58;:error::a #*#*[b]\n```\n::stop\n```'), '\\::error::a ##\\[b]\n\n```\n\\::stop\n```');
});

t.test('too much is refused by name, and too deep shows as text', async (t) => {
  t.throws(() => markdown('a'.repeat(5_000_001)), /Markdown text is too large/);
  t.throws(() => plain(`${'[a] '.repeat(2000)}\n\n[a]: /${'b'.repeat(60_000)}`), /too large to draw/);
  t.throws(() => markdown(null), /text must be a string/);
  t.equal(plain(`${'>'.repeat(40)} a`), `${'│ '.repeat(32)}${'>'.repeat(8)} a`);
  t.match(plain(`${'- '.repeat(5000)}end`), /end$/);
  t.match(plain(`${'*'.repeat(50_000)}a${'*'.repeat(50_000)} ${'!['.repeat(5000)}end`), /^a .*end$/);
});

t.test('no line but code is wider than the target, and colour changes no word', async (t) => {
  holds(
    t,
    [MARKDOWN, fc.integer({ min: 2, max: 40 })],
    (text, columns) => {
      const drawn = render(box(markdown(text), { border: 'none', padding: 0 }), { level: 3, columns });
      assert.ok(drawn.split('\n').every((line) => width(line) <= columns));
      const words = (level) => strip(render(markdown(text), { level, links: false })).match(/\w+/g);
      assert.deepEqual(words(3), words(0));
    },
    300,
  );
});
