/** Where the spec would lose a character that the author meant. */
const t = require('tap');
const { ansi, render } = require('../../lib/index.ts');
const { markdown } = require('../../lib/markdown/index.ts');
const { createTerminal } = require('../../lib/testing/index.ts');
const { cases } = require('../helpers/cases');
const { linked, plain } = require('../helpers/markdown');

function marked(text, options) {
  const terminal = createTerminal({ links: false });
  terminal.write(render(markdown(text, options), terminal));
  return terminal.markup();
}
const R = String.raw;

t.test('products, globs, special names and paths keep their marks', async (t) => {
  cases(t, plain, [
    ...['2*3*4', 'a*b + c*d', '(a+b)*(c+d)*e', '2**3**4', 'a**b + c**d', 'α*β*γ'],
    ...['2**3 + 4**2', 'w*h*d', 'width*height*depth', 'radius**2 + height**2', '2**exp or 3**exp'],
    ...['__radd__', '__NEXT_DATA__', '__mine__()', 'a.__mine__', '__mine__.a', '__mine__/a', 'a/__mine__'],
    ...['__webpack_require__', '__post_init__', '__array_ufunc__', '__excepthook__'],
    ...['src/**/*.ts and test/**/*.js', '*.js,*.ts', '**/*.js and **/node_modules/**', 'a/*b and c/*d', '/*note*/'],
    ...['__init__.py', 'call __repr__', 'www.example.com/src/__init__.py', '__DEV__', 'src/_a_.py', '_a_.py'],
    ...[R`C:\Users\me\.config\_app`, R`\\server\share\_a\_b`, R`C:\_a`, R`\d+\.\d+`, R`%APPDATA%\.cache\[a]`],
  ]);
});

t.test('real emphasis and escapes work', async (t) => {
  cases(t, marked, [
    ['*one*, **a**b, __two words__ __Note__', '{italic one}, {bold a}b, {bold two words Note}'],
    ['**src/** **a**/**b** *non*-stop **.env**', '{bold src/ a}/{bold b} {italic non}-stop {bold .env}'],
    [R`\* \[BREAKING\] 1\. C:\\a file\(s\)`, R`* [BREAKING] 1. C:\a file(s)`],
    ['file**s** un**believ**able *un*done H**e**llo', 'file{bold s} un{bold believ}able {italic un}done H{bold e}llo'],
    ['*and*/*or*, _and_/_or_', '{italic and}/{italic or}, {italic and}/{italic or}'],
    ['__important__ and __NOTE__: a', '{bold important} and {bold NOTE}: a'],
    ['**some call**(a), *area w*h*', '{bold some call}(a), {italic area w*h}'],
    ['含**「重点」**内容', '含{bold 「重点」}内容'],
    ['**注意：**正文 𠮷**(a)**', '{bold 注意：}正文 𠮷{bold (a)}'],
    ['**결과(result)**를', '{bold 결과(result)}를'],
  ]);
});

t.test('a line break between Chinese or Japanese characters is no space', async (t) => {
  cases(t, plain, [
    ['中文。\n**中文**\nかな\nword\n中', '中文。中文かな word 中'],
    ['한글\n한글', '한글 한글'],
    ['中\n`文`', '中 `文`'],
  ]);
});

t.test('a table loses no cell, and ends before a sentence', async (t) => {
  const rows = (text) =>
    plain(text)
      .replace(/^[╭├╰].*\n?/gm, '')
      .trimEnd();
  cases(t, rows, [
    ['a|b\n-|-\n1|2|3', '│ a │ b │   │\n│ 1 │ 2 │ 3 │'],
    ['|a|b|\n|-|-|\n|`x | y`|$|z|$|', '│ a       │ b   │\n│ `x | y` │ |z| │'],
    ['|a|b|\n|-|-|\n|`|`|\n|\\||$\\|$|', '│ a │ b │\n│ ` │ ` │\n│ | │ ‖ │'],
    ['|a|b|c|\n|-|-|-|\nA sentence, with a | in it.', '│ a │ b │ c │\n\nA sentence, with a | in it.'],
    ['a|b\n-|-\nA sentence.', '│ a │ b │\n\nA sentence.'],
    ['text\na|b\n-|-\n> c|d', 'text\n\n│ a │ b │\n\n│ c|d'],
    ['a|b|c\n-|-', 'a|b|c -|-'],
  ]);
  t.equal(plain('|name|state|\n|-|-|\n|checkout|CrashLoopBackOff|', 24), 'name: checkout\nstate: CrashLoopBackOff');
});

t.test('addresses show as written, and end where GitHub ends them', async (t) => {
  cases(t, linked, [
    ['[d](app/[id]/page.tsx) [安装](docs/安装.md)', 'd (app/[id]/page.tsx) 安装 (docs/安装.md)'],
    ...['react@18.2.0', 'actions/checkout@v4.1.1', 'git@github.com:a/b', 'logo@2x.png'],
    ['www.x.com/Foo_(bar)', '<http://www.x.com/Foo_(bar)|www.x.com/Foo_(bar)>'],
    ['_see https://example.com/b_', 'see <https://example.com/b|https://example.com/b>'],
    [
      '(https://a.test/b), [https://a.test]',
      '(<https://a.test/b|https://a.test/b>), [<https://a.test|https://a.test>]',
    ],
    [
      'https://a.test?b&amp; https://a.test。中',
      '<https://a.test?b|https://a.test?b>& <https://a.test|https://a.test>。中',
    ],
    ['[see www.a.test, b@b.test](https://a.test)', '<https://a.test|see www.a.test, b@b.test> (https://a.test)'],
    ['mailto:a_b@a.test.', '<mailto:a_b@a.test|mailto:a_b@a.test>.'],
  ]);
  t.equal(plain('[a](https://аpple.com/é)'), 'a (https://xn--pple-43d.com/é)');
});

t.test('fences and lists as models write them', async (t) => {
  cases(t, plain, [
    ['```markdown\n# a\n```js\nb\n```\n\n*c*\n```\n*d*', '```markdown\n# a\n```js\nb\n```\n\n*c*\n```\n\nd'],
    ['- ```md\n  a\n*b*', '• ```md\n  a\n  ```\n\nb'],
    ['To do:\n• a\n  ◦ b\n• c\n```\n• d\n```', 'To do:\n\n• a\n  ◦ b\n• c\n\n```\n• d\n```'],
    ['1. a\n  - b\n  - c\n2. d\n  1. e\n3. f', '1. a\n   ◦ b\n   ◦ c\n2. d\n   1. e\n3. f'],
  ]);
  for (const tag of ['{python}', '{.py, echo=F}', 'src/a.py', '12:14:src/a.py', 'python:a', 'py title="a"'])
    t.match(marked(`\`\`\`${tag}\ndef`), '{blueBright def}', tag);
});

t.test('footnotes and emoji', async (t) => {
  cases(t, plain, [
    [
      'a[^1] b[^note]\n\n[^1]: one\ntwo\n[^note]: c\n\n    d\n\n[^2]:\n\ne',
      'a[1] b[note]\n\n[1] one two\n\n[note] c\n\n       d\n\n[2]\n\ne',
    ],
    [
      'A[^a] B[^注] C[^fn:1] D [^Note]\n\n[^a]: 1\n[^注]: 2\n[^fn:1]: 3\n[^note]: 4',
      'A[a] B[注] C[fn:1] D [Note]\n\n[a] 1\n\n[注] 2\n\n[fn:1] 3\n\n[note] 4',
    ],
    ...['x[^a-z] and [^abc] /[^1]+/', '10:30:45 a::b::c `:tada:` :nosuch: :constructor:'],
    [':tada: :+1::white_check_mark:', '🎉 👍✅'],
  ]);
  t.equal(plain(':tada:', 80, { unicode: false }), ':tada:');
});

t.test('a prefix, kept breaks and a highlighter of your own', async (t) => {
  t.equal(
    marked('one two three\n\n- a\n```\nb\n```', { prefix: ansi('● ').red, width: 10 }),
    '{red ●} one two\n  three\n\n  • a\n\n  {dim ────────}\n  b\n  {dim ────────}',
  );
  t.equal(marked('**Name:** Ada\n**Role:** admin', { breaks: true }), '{bold Name:} Ada\n{bold Role:} admin');
  const code = (tag, highlight) => marked(`\`\`\`${tag}\nif\na\n\`\`\``, { highlight }).split('\n').slice(1, -1);
  t.strictSame(
    code('a.ts', (source, language) => `\x1b[31m${source}${language}`),
    ['{red if}', 'a'],
  );
  for (const failing of [() => undefined, () => JSON.parse('{')])
    t.strictSame(code('js', failing), ['{blueBright if}', 'a']);
  t.throws(() => code('js', async () => ''), /result of highlight must be a string/);
  for (const name of ['prefix', 'breaks', 'math', 'highlight', 'partial', 'strict', 'fences'])
    t.throws(() => markdown('', { [name]: 1 }), new RegExp(`^${name} must be`));
  t.throws(() => markdown('', { prefix: 'a\nb' }), /prefix must be one line/);
});

t.test('a partial text flashes no pipes, TeX or brackets', async (t) => {
  const partial = (text) => render(markdown(text, { partial: true }), 0);
  cases(t, partial, [
    ['| a | b', '╭───┬───╮\n│ a │ b │\n╰───┴───╯'],
    ['text\n| a |\n|--', 'text\n\n╭───╮\n│ a │\n╰───╯'],
    ...[
      R`a $\alp`,
      R`a \(x^`,
      'a $$x',
      'a $',
      'a <su',
      'a <a href="b',
      'a </',
      R`a
$$
\frac`,
    ].map((text) => [text, 'a']),
    ['a <b>c <i>d</i> <br>e', 'a c d\ne'],
    ['$a*b$ and $x^2$ **c', 'a*b and x² c'],
    ['[$x$', '[x'],
    ['$$ x $$ and', 'x and'],
    ...['costs $5 or', '$HOME is set', 'Vec<Str', '`$` a \\$'.replace('\\$', 'b')],
  ]);
});

t.test('strict reads as GitHub does', async (t) => {
  const strictly = (text) =>
    marked(text, { strict: true })
      .replace(/\{dim [^}]*\}/g, '')
      .replace(/ +/g, ' ')
      .trim();
  cases(t, strictly, [
    ['2*3*4 __init__ C:\\.a x[^1] 中\n文', '2{italic 3}4 {bold init} C:.a x[^1] 中 文'],
    ['$x^2$ <b>a</b> Vec<T> :tada: b[^n]\n\n[^n]: c', 'x² {bold a} Vec<T> 🎉 b[n]\n\n[n] c'],
    ['a|b\n-|-\n1|2|3\nwords', '{bold a} {bold b} \n\n 1 2 \n words'],
  ]);
});

t.test('a line that is indented by four spaces is no row of a table', async (t) => {
  cases(t, plain, [['a|b\n    -|-', 'a|b -|-']]);
});
