const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { scannedLines } = require('../../../lib/core/highlight/highlight.ts');
const { render, strip } = require('../../../lib/index.ts');
const { markdown } = require('../../../lib/markdown/index.ts');
const { code } = require('../../../lib/report/index.ts');
const { createTerminal } = require('../../../lib/testing/index.ts');
const { highlight } = require('../../../lib/highlight/index.ts');
const { holds, textOf } = require('../../helpers/property');
const { screenOf } = require('../../helpers/screen');
const { setEnvironment } = require('../../helpers/streams');

setEnvironment();

/** For each file ending and name: a source, and how its last line looks. */
const SAMPLES = {
  'sh bash': ['if x "a" # c', '<fg=12|if> x <fg=2|"a"> <dim|# c>'],
  'py py3': ['"""a\nb""" or f(1, Ab)', '<fg=2|b"""> <fg=12|or> <fg=5|f>(<fg=9|1>, <fg=6|Ab>)'],
  'go golang': ['func f() `a`', '<fg=12|func> <fg=5|f>() <fg=2|`a`>'],
  'rs rust': ['/* a\n*/ fn f', '<dim|*/> <fg=12|fn> f'],
  'h c': ["int a = 'b';", "<fg=6|int> a = <fg=2|'b'>;"],
  'hpp c++': ['class A', '<fg=12|class> A'],
  java: ['final A a = null;', '<fg=12|final> A a = <fg=9|null>;'],
  css: ['a { top: 1px }', '<fg=12|a> { <fg=12 bold|top>: <fg=9|1px> }'],
  'htm html': ['<a b="c">', '<<fg=12|a> <fg=12 bold|b>=<fg=2|"c">>'],
  'svg xml': ['<!-- a -->', '<dim|<!-- a -->>'],
  'yml yaml': ['a: true # c', '<fg=12 bold|a>: <fg=9|true> <dim|# c>'],
  'yaml yml': [
    '  - a: { b: [1, x 2], "c": no }',
    '  - <fg=12 bold|a>: { <fg=12 bold|b>: [<fg=9|1>, x 2], <fg=12 bold|"c">: <fg=9|no> }',
  ],
  toml: ['a = "b"', '<fg=12 bold|a> = <fg=2|"b">'],
  'sql tsql': ['SELECT a -- c', '<fg=12|SELECT> a <dim|-- c>'],
  mysql: ["'a\\'' -- c", "<fg=2|'a\\''> <dim|-- c>"],
  'patch diff': ['-a\n+b', '<fg=2|+b>'],
  'ts node': ['`a\nb` + 1', '<fg=2|b`> + <fg=9|1>'],
  'tsx typescriptreact': ['{ a: string, b: c.d() }', '{ <fg=12 bold|a>: <fg=6|string>, <fg=12 bold|b>: c.<fg=5|d>() }'],
  'json jsonc': ['{"a": "b"}', '{<fg=12 bold|"a">: <fg=2|"b">}'],
  'rb ruby': ['def a # c', '<fg=12|def> a <dim|# c>'],
  php: ['echo $a; # c', '<fg=12|echo> $a; <dim|# c>'],
  'cs c#': ['new @"a\\"', '<fg=12|new> <fg=2|@"a\\">'],
  'kt kotlin': ['fun "${a}"', '<fg=12|fun> <fg=2|"${>a<fg=2|}">'],
  swift: ['let a // c', '<fg=12|let> a <dim|// c>'],
  dart: ["final r'\\'", "<fg=12|final> <fg=2|r'\\'>"],
  scala: ['val a', '<fg=12|val> a'],
  lua: ['local a -- c', '<fg=12|local> a <dim|-- c>'],
  'R r': ['if "a"', '<fg=12|if> <fg=2|"a">'],
  'ps1 pwsh': ['if "a\\"', '<fg=12|if> <fg=2|"a\\">'],
  'dockerfile Dockerfile': ['FROM a', '<fg=12|FROM> a'],
  'mk make': ['a: b', '<fg=5|a>: b'],
  'cfg ini': ['a = 1', '<fg=12 bold|a> = <fg=9|1>'],
  'env dotenv': ['A="b"', '<fg=12 bold|A>=<fg=2|"b">'],
  'tf terraform': ['a "b" {', '<fg=12|a> <fg=6|"b"> {'],
  'gql graphql': ['type A', '<fg=12|type> A'],
  'proto protobuf': ['message a', '<fg=12|message> a'],
  'md markdown': ['# a', '<bold|# a>'],
  'sh-session console': ['$ if \\\n"a"', '<fg=2|"a">'],
  pycon: ['>>> if\nif "a"', 'if "a"'],
  'cobol constructor': ['if "a"', 'if "a"'],
};

function marked(source, options) {
  const terminal = createTerminal();
  terminal.write(render(highlight(source, options), terminal));
  return terminal.markup();
}

t.test('a whole file name tells a language too', async (t) => {
  for (const path of ['ci/Dockerfile', 'C:\\a\\Dockerfile.dev', 'Makefile', '.env.local', 'Gemfile', '.bashrc'])
    t.equal(marked('# a', { path }), '{dim # a}', path);
  t.equal(marked('# a', { language: 'GNUmakefile' }), '{dim # a}');
  t.equal(marked('# a'), '# a');
});

t.test('valid code does not turn the rest of a block into a string', async (t) => {
  for (const [language, source] of [
    ['sh', "cat <<-EOF | a\n\tit's\n\tEOF"],
    ['sh', `a="$(b "it's" (c) \${d:-{e\\}})" $((1<<2)) \${#f} g#h`],
    ['toml', "dir = 'C:\\'"],
    ['sql', "SELECT 'C:\\', 'it\\'s'"],
    ['yaml', "a: don't\nb: |\n  it's\n\n  # c\nd:\n- >\n  \"e"],
    ['ruby', "a = <<~B\n  it's\n  B\nc = d ? /'/ : %w(')"],
    ['rust', `fn a<'b>(c = r#"\\"#, '"')`],
    ['php', "$a = <<<B\nit's\n  B;\n?> it's <?php"],
    ['sql', "SELECT $$it's$$, $a$ ' $$ $a$"],
    ...['rust', 'kotlin', 'dart', 'scala', 'swift'].map((language) => [language, '/* a /* b */ " */']),
    ['make', "a:\n\t@echo it's"],
    ['hcl', `a = "\${b("c")}"`],
    ['powershell', "$a = @'\nit's\n'@"],
  ])
    t.match(marked(`${source}\nxyz`, { language }), /\n(?:xyz|\{\S*bold xyz\})$/, source);
});

t.test('a frame knows a language by its ending, and Markdown by its name', async (t) => {
  for (const [names, [source, row]] of Object.entries(SAMPLES)) {
    const [ending, name = ending] = names.split(' ');
    t.equal((await screenOf(render(code(source, { path: `a.${ending}`, numbers: false }), 1))).at(-1), row, ending);
    t.equal((await screenOf(render(markdown(`~~~${name}\n${source}`), 1))).at(-2), row, name);
    t.equal((await screenOf(render(markdown(`~~~${name}\n${source}`, { partial: true }), 1))).at(-1), row, name);
  }
});

t.test('highlighting never changes the text', async (t) => {
  const source = textOf([...'"\'`\\/*#<>{}[]$:=-+@ \n\n', '😀', 'if', '1', '"""', '<!--', 'a'.repeat(1001)], 30);
  holds(t, [fc.constantFrom(...Object.keys(SAMPLES)), source], (names, text) => {
    const [language] = names.split(' ');
    assert.equal(
      strip(render(markdown(`~~~${language}\n${text}\n~~~`), 3))
        .split('\n')
        .slice(1, -1)
        .join('\n'),
      text,
    );
    assert.equal(strip(render(code(text, { language }), 3)), render(code(text, { language }), 0));
  });
});

t.test('a scanner and its copy go on alike, and apart', async (t) => {
  const { scannerFor } = require('../../../lib/core/highlight/languages.ts');
  for (const [language, first, next] of [
    ['sh', '"a', 'b" if'],
    ['yaml', 'a: |', '  b'],
    ['console', '$ a \\', 'if'],
    ['pycon', 'a', '>>> if'],
    ['hcl', '/*', '*/ 1'],
    ['cobol', 'a', 'b'],
  ]) {
    const scanner = scannerFor({ language });
    scanner.next(first);
    t.strictSame(scanner.copy().next(next), scanner.next(next), language);
  }
});

t.test('a file name counts only as a whole', async (t) => {
  for (const path of ['Login.vue', 'Profile.svelte'])
    t.equal(marked('<a> # b', { path }), '<{blueBright a}> # b', path);
  for (const path of ['profile.scss', 'login.less']) t.equal(marked('// a', { path }), '{dim // a}', path);
  for (const path of ['go.mod', 'login.txt']) t.equal(marked('<a> # b', { path }), '<a> # b', path);
});

t.test('JSX has tags, attributes and text, also over several lines', async (t) => {
  const source = [
    'const a = <ui.List on={`x${<b/>}`} title="it',
    'is">',
    "  <p>Don't go to https://a.test or src/*</p>",
    '  {items.map((item) => { return <Item',
    '    {...item} /> })} if',
    '</ui.List',
    '>;',
    'if',
  ].join('\n');
  const expected = [
    '{blueBright const} a = <{blueBright ui}.{cyan List} {blueBright.bold on}={{green `x${}<{blueBright b}/>{green }`}} {blueBright.bold title}={green "it}',
    '{green is"}>',
    "  <{blueBright p}>Don't go to https://a.test or src/*</{blueBright p}>",
    '  {items.{magenta map}((item) => { {blueBright return} <{cyan Item}',
    '    {...item} /> })} if',
    '</{blueBright ui}.{cyan List}',
    '>;',
    '{blueBright if}',
  ];
  for (const language of ['jsx', 'tsx', 'js', 'javascriptreact'])
    t.strictSame(
      marked(source, { language })
        .replace(/\\([{}])/g, '$1')
        .split('\n'),
      expected,
      language,
    );
});

t.test('a script goes on rightly after what only looks like a tag or a literal', async (t) => {
  for (const [language, source] of [
    ...['const f = <T,>(a: T) => a', 'f = <const T extends A>(a) => a', 'type F = <T>(a: T) => T', 'a = b\n  < c'].map(
      (text) => ['tsx', text],
    ),
    ...['a! < b', '1 <<b', 'x = <B>(text)</B>', 'if (!/[`$]/.test(line)) {}', '"a\\\nb"', '`${a}\n`', '/*\n`*/'].map(
      (text) => ['js', text],
    ),
    ['ts', 'const a = <any>b'],
  ]) {
    t.match(marked(`${source}\nif`, { language }), /\n\{blueBright if\}$/, source);
    const frame = code(`${source}\nif`, { language, context: 0, marks: [{ line: source.split('\n').length + 1 }] });
    t.match(await screenOf(render(frame, 1)), [/<fg=12\|if>/], source);
  }
});

t.test('a frame can go back to a line that it has skipped', async (t) => {
  const at = (line) => screenOf(render(code('/*\nif\n*/\nif', { language: 'js', context: 0, marks: [{ line }] }), 1));
  t.match([await at(4), await at(2)], [[/<fg=12\|if>/], [/<dim[^>]*if>/]]);
});

t.test('a line has the same colours whether those before it were read or skipped', async (t) => {
  const pieces = [
    '/*',
    '*/',
    '/',
    '*',
    '`',
    '${',
    '}',
    "'",
    '\\',
    '<a>',
    '</a>',
    '<',
    ' < ',
    '//',
    'if',
    ' ',
    '\n',
    '\n',
  ];
  holds(t, [textOf(pieces), fc.constantFrom('js', 'ts')], (start, language) => {
    const lines = [...start.split('\n'), "if 'a' */ `b` </a> 1"];
    const reading = scannedLines((line) => lines[line], { language });
    const skipping = scannedLines((line) => lines[line], { language });
    assert.deepEqual(skipping(lines.length - 1), lines.map((_, line) => reading(line)).at(-1));
  });
});

t.test("a switch's default is a keyword, where any other name before a colon is a key", async (t) => {
  t.equal(marked('default:\nother:', { language: 'js' }), '{blueBright default}:\n{blueBright.bold other}:');
});
