const t = require('tap');
const ttytint = require('../../lib/index.ts').default;
const { useConsole } = require('../helpers/streams');

function modeAfter(t, argv, ...args) {
  const { restore } = t.intercept(process, 'argv', { value: ['node', 'app.js', ...argv] });
  ttytint(...args);
  restore();
  return ttytint.mode;
}

t.beforeEach((t) => void useConsole(t));

t.test('init returns the module and reads the flags that it is told to', async (t) => {
  t.equal(ttytint(), ttytint);
  t.equal(modeAfter(t, ['--color']), 'always');
  t.equal(modeAfter(t, ['--color'], false), 'auto');
  t.equal(modeAfter(t, ['--color', '-vC'], { always: '-c', never: '-C' }), 'never');
  t.equal(modeAfter(t, ['--no-color'], { always: '-c' }), 'auto');
  t.equal(modeAfter(t, ['--no-color'], { adapt: false }), 'never');
  t.equal(modeAfter(t, ['--color'], null, ttytint.parser), 'always');
});

t.test('a mode set in code outlasts an init that finds no flag', async (t) => {
  ttytint.mode = 'never';
  t.equal(modeAfter(t, []), 'never');
  t.equal(modeAfter(t, ['--color']), 'always');
});

t.test('a parser gets the modes, the flag names and the arguments', async (t) => {
  const parser = t.captureFn(() => 'never');
  t.equal(modeAfter(t, ['a'], parser), 'never');
  t.strictSame(parser.args(), [[ttytint.modes, { always: '--color', never: '--no-color' }, ['a']]]);
});

t.test('bad arguments are refused before anything is patched', async (t) => {
  const { log } = console;
  t.throws(() => ttytint(() => 'on'), { name: 'TypeError', message: /parser .* not "on"/ });
  t.throws(() => ttytint(null, 'parser'), new TypeError('parser must be a function, not "parser"'));
  t.throws(() => ttytint('--colour'), TypeError);
  t.throws(() => ttytint({ always: 'colour' }), { name: 'TypeError', message: /not "colour"/ });
  t.equal(console.log, log);
});

t.test('register patches on import', async (t) => {
  const { log } = console;
  require('../../lib/register.ts');
  t.not(console.log, log);
});

t.test('the tables and helpers are those of ttycolor', async (t) => {
  const ttycolor = require('ttycolor');
  for (const name of ['attributes', 'foreground', 'background', 'colors', 'modes', 'keys', 'defaultStyles']) {
    t.strictSame(ttytint[name], ttycolor[name], name);
  }
  for (const name of ['modes', 'option', 'always', 'auto', 'never']) {
    t.strictSame(ttytint.parser[name], ttycolor.parser[name], `parser.${name}`);
  }
  t.strictSame([ttytint.parser(), ttytint.parser(null, { never: '-C' }, ['-C'])], ['auto', 'never']);
  t.equal(ttytint.stringify('x', 31), '\x1b[31mx\x1b[0m');
  t.equal(ttytint.stringify('x', 31, 1, '!'), '\x1b[1;31mx!');
});
