const t = require('tap');
const { ansi, format, join, render, targetOf } = require('../../../lib/index.ts');
const { wrap } = require('../../../lib/layout/index.ts');
const { setEnvironment, sink, terminal, withStandardStreams } = require('../../helpers/streams');

const OPEN = '\x1b]8;;u\x1b\\';
const CLOSE = '\x1b]8;;\x1b\\';

function fieldUnder(field, env, stream = terminal()) {
  setEnvironment(env);
  return targetOf(stream)[field];
}

t.beforeEach(() => setEnvironment());

t.test('columns come from COLUMNS, the terminal, or have no limit', async (t) => {
  t.strictSame(targetOf(terminal({ columns: 40 })), {
    level: 3,
    columns: 40,
    links: true,
    unicode: true,
    live: true,
    background: undefined,
  });
  t.strictSame(withStandardStreams(sink(), sink(), targetOf), {
    level: 0,
    columns: Infinity,
    links: false,
    unicode: true,
    live: false,
    background: undefined,
  });
  t.equal(targetOf(terminal({ columns: 0 })).columns, 80);
  t.strictSame(
    ['33', '0', 'wide', ''].map((COLUMNS) => fieldUnder('columns', { COLUMNS }, sink())),
    [33, Infinity, Infinity, Infinity],
  );
});

t.test('links are on with colour, but for some terminals, unless forced', async (t) => {
  for (const env of [
    { TERM: 'linux' },
    { STY: '1' },
    { TERM_PROGRAM: 'Apple_Terminal' },
    { VTE_VERSION: '4600' },
    { XTERM_VERSION: 'XTerm(379)' },
    { TMUX: '1' },
    { TMUX: '1', TERM_PROGRAM: 'tmux', TERM_PROGRAM_VERSION: '3.3a' },
    { NO_COLOR: '1' },
  ]) {
    t.strictSame([fieldUnder('links', env), fieldUnder('links', { ...env, FORCE_HYPERLINK: '1' })], [false, true]);
  }
  t.strictSame(
    [fieldUnder('links', { FORCE_HYPERLINK: '0' }), fieldUnder('links', { VTE_VERSION: '7000' })],
    [false, true],
  );
});

t.test('Unicode is off where the terminal is dumb or the locale names another character set', async (t) => {
  for (const env of [
    { TERM: 'dumb' },
    { LANG: 'de_DE.ISO-8859-15@euro' },
    { LC_CTYPE: 'ja_JP.eucJP', LANG: 'C.UTF-8' },
  ])
    t.equal(fieldUnder('unicode', env), false);
  for (const env of [{ LANG: 'C' }, { LANG: 'de_DE.utf8@euro' }, { LC_ALL: 'C.UTF-8', LANG: 'ru_RU.KOI8-R' }])
    t.equal(fieldUnder('unicode', env), true);
});

t.test('render takes a level, a stream or some fields', async (t) => {
  const value = wrap(ansi('a b').red);
  t.equal(render(value, terminal({ columns: 1 })), '\x1b[31ma\x1b[39m\n\x1b[31mb\x1b[39m');
  t.strictSame(
    withStandardStreams(sink(), sink(), () => [render(value), render(value, { columns: 1 })]),
    ['a b', 'a\nb'],
  );
  t.strictSame([render(value, { level: 1 }), render(value, { isTTY: false })], [render(value, 1), 'a b']);
  t.throws(() => render(value, { colums: 1 }), { message: /did you mean "columns"/ });
  for (const [where, name] of [
    [{ links: 1 }, 'links'],
    [{ unicode: 'no' }, 'unicode'],
    [{ columns: Number.NaN }, 'columns'],
    [{ level: 9 }, 'level'],
    [null, 'level'],
    ['1', 'level'],
  ])
    t.throws(() => render(value, where), { message: new RegExp(`^${name} must be`) });
});

t.test('a link follows the target, whatever the level', async (t) => {
  const linked = ansi('a\nb').red.link('u');
  t.equal(render(linked, { level: 1, links: false }), render(ansi('a\nb').red, 1));
  t.equal(render(linked, { level: 0, links: true }), `${OPEN}a${CLOSE}\n${OPEN}b${CLOSE}`);
  t.equal(render(`\x1b[1m${OPEN}a`, { level: 0, links: true }), `${OPEN}a${CLOSE}`);
  t.equal(render(`\x1b[1m${OPEN}a`, { level: 1, links: false }), '\x1b[1ma\x1b[22m');
});

t.test('a fallback shows the address where links are off', async (t) => {
  const link = (text, url) => ansi(text).link(url, { fallback: true });
  t.strictSame([render(link('a', 'u'), 0), render(link('a', 'u'), 1)], ['a (u)', `${OPEN}a${CLOSE}`]);
  t.strictSame([link('u', 'u'), link('', 'u'), link('a', '\x1b\n')].map(String), ['u', '', 'a (\\x1b\\x0a)']);
  t.equal(
    format(() => false, link('%d', 'u'), 1),
    '1 (u)',
  );
});

t.test('the pieces of a wrapped link share an id, and other links have their own', async (t) => {
  const idsOf = (value) => [...render(value, 1).matchAll(/\x1b\]8;([^;]*);u/g)].map(([, id]) => id);
  const [first, second, third] = idsOf(wrap(ansi`${ansi('a b').link('u')} ${ansi('c').link('u')}`, 1));
  t.ok(/^id=./.test(first) && first === second && second !== third);
  const outer = idsOf(wrap(ansi('a b'), 1).link('u'));
  t.strictSame([outer.length, new Set(outer).size, /^id=./.test(outer[0])], [2, 1, true]);
});

t.test('join keeps styles', async (t) => {
  t.equal(
    render(join(new Set([ansi('a').red, null, 1]), ansi(',').dim), 1),
    '\x1b[31ma\x1b[39m\x1b[2m,\x1b[22m\x1b[2m,\x1b[22m1',
  );
  t.strictSame([String(join([])), String(join([undefined, 'a', 'b']))], ['', 'ab']);
  t.throws(() => join('ab'), { message: /^values must be/ });
});

t.test('where support for links is a guess, a fallback shows its address too', async (t) => {
  const link = ansi('a').link('u', { fallback: true });
  for (const env of [
    {},
    { TERM: 'tmux-256color', WT_SESSION: 'a' },
    { KONSOLE_VERSION: '240802', TERM_PROGRAM: 'vscode' },
  ]) {
    setEnvironment(env);
    t.equal(render(link, terminal()), `${OPEN}a${CLOSE} (u)`);
  }
  for (const env of [{ GITHUB_ACTIONS: 'true' }, { GITLAB_CI: 'true' }, { CI: '1' }]) {
    setEnvironment({ ...env, FORCE_COLOR: '1' });
    t.equal(render(link, sink()), 'a (u)', 'a CI log gets none');
  }
  setEnvironment({ FORCE_COLOR: '1', TERM: 'xterm-kitty' });
  t.strictSame([render(link, sink()), render(link, terminal())], [`${OPEN}a${CLOSE} (u)`, `${OPEN}a${CLOSE}`]);
  setEnvironment({ FORCE_COLOR: '1', FORCE_HYPERLINK: '1', CI: '1' });
  t.equal(render(link, sink()), `${OPEN}a${CLOSE}`);
  t.ok(fieldUnder('links', { TMUX: '1', TERM_PROGRAM: 'tmux', TERM_PROGRAM_VERSION: '3.4' }));
});

t.test('Windows Terminal has truecolor under WSL too', async (t) => {
  t.equal(fieldUnder('level', { COLORTERM: '', TERM: 'xterm-256color', WT_SESSION: 'a' }), 3);
});
