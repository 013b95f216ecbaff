const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { render, strip } = require('../../../lib/index.ts');
const { markdown } = require('../../../lib/markdown/index.ts');
const { code } = require('../../../lib/report/index.ts');
const { holds, textOf } = require('../../helpers/property');
const { screenOf } = require('../../helpers/screen');
const { setEnvironment } = require('../../helpers/streams');

setEnvironment();

/** For each file ending and name: a source, and how its last line looks. */
const SAMPLES = {
  'sh bash': ['if x "a" # c', '<fg=12|if> x <fg=2|"a"> <dim|# c>'],
  'py Python': ['"""a\nb""" or 1', '<fg=2|b"""> <fg=12|or> <fg=2|1>'],
  'go golang': ['func f() `a`', '<fg=12|func> f() <fg=2|`a`>'],
  'rs rust': ['/* a\n*/ fn f', '<dim|*/> <fg=12|fn> f'],
  'h c': ["int a = 'b';", "<fg=12|int> a = <fg=2|'b'>;"],
  'hpp c++': ['class A', '<fg=12|class> A'],
  java: ['final A a = null;', '<fg=12|final> A a = <fg=2|null>;'],
  css: ['a { top: 1px }', 'a { <fg=12|top>: <fg=2|1px> }'],
  'htm html': ['<a b="c">', '<<fg=12|a> b=<fg=2|"c">>'],
  'svg xml': ['<!-- a -->', '<dim|<!-- a -->>'],
  'yml yaml': ['a: true # c', '<fg=12|a>: true <dim|# c>'],
  toml: ['a = "b"', '<fg=12|a> = <fg=2|"b">'],
  sql: ['SELECT a -- c', '<fg=12|SELECT> a <dim|-- c>'],
  'patch diff': ['-a\n+b', '<fg=2|+b>'],
  'ts javascript': ['`a\nb` + 1', '<fg=2|b`> + <fg=2|1>'],
  'cobol constructor': ['if "a"', 'if "a"'],
};

t.test('a frame knows a language by its ending, and Markdown by its name', async (t) => {
  for (const [names, [source, row]] of Object.entries(SAMPLES)) {
    const [ending, name = ending] = names.split(' ');
    t.equal((await screenOf(render(code(source, { path: `a.${ending}`, numbers: false }), 1))).at(-1), row, ending);
    t.equal((await screenOf(render(markdown(`~~~${name}\n${source}`), 1))).at(-2), row, name);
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
