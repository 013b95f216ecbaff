const t = require('tap');
const { defines, globals, plugin } = require('../../lib/build/index.ts');

t.test('each constant is a string literal from the core table', async (t) => {
  const parameters = {
    ...{
      RED: 31,
      BG_BLUE: 44,
      BG_RED_BRIGHT: 101,
      GRAY01: '38;5;233',
      BG_GRAY22: '48;5;254',
      COLOR_OFF: 39,
      BG_OFF: 49,
    },
    ...{ RESET: 0, BOLD: 1, BOLD_OFF: 22, UNDERSCORE: 4, DOUBLE_UNDERLINE_OFF: 24, CROSSED_OFF: 29 },
  };
  const table = defines();
  for (const [name, parameter] of Object.entries(parameters))
    t.equal(table[`__TINT_${name}__`], `"\\u001b[${parameter}m"`);
});

t.test('strip empties them, and prefix renames them', async (t) => {
  t.strictSame(new Set(Object.values(defines({ strip: true }))), new Set(['""']));
  t.equal(defines({ prefix: '__DYE_' }).__DYE_RED__, defines().__TINT_RED__);
  t.throws(() => defines({ prefix: 'a-' }), { name: 'TypeError', message: /not "a-"/ });
});

t.test('the linter is told of every constant', async (t) => {
  t.strictSame(Object.keys(globals()), Object.keys(defines()));
  t.equal(require('../../lib/build/eslint.ts').default.languageOptions.globals.__TINT_RED__, 'readonly');
});

t.test("the plugin yields to the project's own define, and leaves Rollup's options alone", async (t) => {
  const define = { __TINT_RED__: '"mine"' };
  const merged = { ...defines(), ...define };
  const optionsUnder = (meta) => {
    const options = { transform: { define } };
    plugin().options.call({ meta }, options);
    return options.transform.define;
  };
  t.strictSame(plugin().config({ define }), { define: merged });
  t.strictSame([optionsUnder({ rolldownVersion: '1' }), optionsUnder({})], [merged, define]);
});

t.test('the real fallback fills what is missing, and the stripped one empties all', async (t) => {
  globalThis.__TINT_BLUE__ = 'kept';
  require('../../lib/build/fallback.ts');
  t.strictSame([globalThis.__TINT_RED__, globalThis.__TINT_BLUE__], ['\x1b[31m', 'kept']);
  require('../../lib/build/fallback-strip.ts');
  t.strictSame([globalThis.__TINT_RED__, globalThis.__TINT_BLUE__], ['', '']);
});
