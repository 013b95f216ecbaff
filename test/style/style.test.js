const assert = require('node:assert/strict');
const realChalk = require('chalk');
const fc = require('fast-check');
const t = require('tap');
const ttytint = require('../../lib/index.ts').default;
const style = require('../../lib/style/index.ts').default;
const { holds, textOf } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');
const { setEnvironment, sink, terminal, withStandardStreams } = require('../helpers/streams');

const { Chalk } = style;
const RED = '\x1b[31mx\x1b[39m';

t.beforeEach(() => setEnvironment({ FORCE_COLOR: '3' }));

t.test('it writes the bytes of chalk for every named style, nesting and line break', async (t) => {
  const names = [...realChalk.modifierNames, ...realChalk.colorNames, 'visible'];
  const leaf = fc.oneof(
    textOf(['a', 'a long run of text', '39m', '9', '\n', '\r\n', '\r', '\x1b[39m', '\x1b[0m', '\x1b[22m', '\x1b[2'], 4),
    fc.constantFrom(0, null, undefined, true, [1, 2], { valueOf: () => 7 }),
  );
  const { call } = fc.letrec((tie) => ({
    call: fc.record({
      chain: fc.array(fc.constantFrom(...names, 'bold', 'dim', 'red', 'reset'), { maxLength: 4 }),
      args: fc.array(fc.oneof({ maxDepth: 3 }, leaf, tie('call')), { maxLength: 3 }),
    }),
  }));
  const evaluate = (root, node) =>
    node?.chain ? node.chain.reduce((s, name) => s[name], root)(...node.args.map((arg) => evaluate(root, arg))) : node;
  holds(
    t,
    [call, fc.constantFrom(0, 1, 2, 3)],
    (node, level) => {
      assert.equal(evaluate(new Chalk({ level }), node), evaluate(new realChalk.Chalk({ level }), node));
    },
    3000,
  );
  const chalk = new realChalk.Chalk({ level: 3 });
  for (const name of names) t.equal(style[name]('a\nb'), chalk[name]('a\nb'), name);
  t.equal(style.hex('#f80').bgRgb(1, 2, 3).ansi256(9)('a'), chalk.hex('#f80').bgRgb(1, 2, 3).ansi256(9)('a'));
});

t.test('it exports what chalk does', async (t) => {
  for (const [name, value] of Object.entries(realChalk)) {
    if (Array.isArray(value)) t.strictSame(style[name], value, name);
    else if (name !== '__esModule') t.ok(name in style, name);
  }
  t.equal(style.default, style);
  t.strictSame(style.supportsColor, { level: 3, hasBasic: true, has256: true, has16m: true });
});

t.test('stdout and stderr have a styler each', async (t) => {
  setEnvironment();
  withStandardStreams(sink(), terminal(), () => {
    t.strictSame([style.red('x'), style.supportsColor], ['x', false]);
    t.strictSame([style.chalkStderr.red('x'), style.supportsColorStderr.level], [RED, 3]);
  });
});

t.test('a change of mode reaches styles that are already taken', async (t) => {
  const { red } = style;
  t.equal(red('x'), RED);
  ttytint.mode = 'never';
  t.strictSame([red('x'), red.open, red.close, red.visible('x')], ['x', '', '', '']);
});

t.test('level can be set, on any styler of an instance', async (t) => {
  const instance = new Chalk();
  const orange = instance.ansi256(208);
  t.equal(orange('x'), '\x1b[38;5;208mx\x1b[39m');
  instance.bold.level = 1;
  t.strictSame([instance.level, orange('x'), style.level], [1, '\x1b[33mx\x1b[39m', 3]);
  t.throws(() => new Chalk({ level: 4 }), { name: 'RangeError', message: /integer from 0 to 3, not 4/ });
});

t.test('a bad colour is refused, and the error quotes it', async (t) => {
  t.throws(() => style.hex('#12'), { message: /"#12"/ });
  t.throws(() => style.rgb(300, 0, 0), { message: /300/ });
  t.throws(() => style.fg(256), RangeError);
});

t.test('members work apart from their styler, and as template tags that nest', async (t) => {
  const { red, green, hex, fg, bg, ansi, bgAnsi, color, strip } = style;
  t.strictSame(await screenOf(red`a ${green`b${1}`} ${ttytint.ansi('c').bold}`), [
    '<fg=1|a ><fg=2|b1><fg=1| ><fg=1 bold|c>',
  ]);
  t.equal(hex('#f80').bold.bgHex('#00f').open, '\x1b[38;2;255;136;0m\x1b[1m\x1b[48;2;0;0;255m');
  t.equal(red.bold.close, '\x1b[22m\x1b[39m');
  t.strictSame([fg(9).open, ansi(9).open], Array(2).fill('\x1b[38;5;9m'));
  t.strictSame([bg(9).open, bgAnsi(9).open], Array(2).fill('\x1b[48;5;9m'));
  t.equal(color(['Red', 'faint']).doubleUnderline.open, '\x1b[91m\x1b[2m\x1b[21m');
  t.equal(strip(RED), 'x');
});

t.test("tinter's names and its style call", async (t) => {
  t.equal(style.normal.redBg.defaultBg.bright.open, '\x1b[39m\x1b[41m\x1b[49m\x1b[1m');
  t.strictSame(await screenOf(style.style('x', [255, 255, 128], 'orange', 'italic')), [
    '<fg=#ffff80 bg=#ffa500 italic|x>',
  ]);
  t.equal(style.style('x', null, 'red'), '\x1b[41mx\x1b[49m');
  t.equal(style.style('x', 'red'), RED);
});

t.test('extend adds names, with backgrounds, to one instance', async (t) => {
  const instance = new Chalk();
  const { bold } = instance;
  t.equal(instance.extend({ brand: '#f80', loud: 'underline' }), instance);
  t.strictSame(await screenOf(bold.brand.loud('a') + instance.bgBrand('b')), [
    '<fg=#ff8800 bold underline|a><bg=#ff8800|b>',
  ]);
  t.equal(instance.brand, instance.brand);
  t.equal(instance.extend({ brand: 'red' }).brand('x'), RED);
  t.equal(style.brand, undefined);
  t.throws(
    () => instance.extend({ fresh: 'red', hex: 'red' }),
    new TypeError('Cannot add "hex": it is a built-in name'),
  );
  t.equal(instance.fresh, undefined);
  t.throws(() => instance.extend(), TypeError);
});

t.test('named has the CSS and xterm names, and a base name stays the terminal’s own', async (t) => {
  const named = require('../../lib/named/index.ts').default;
  t.equal(named.rebeccapurple.bgOrange.bold.open, '\x1b[38;2;102;51;153m\x1b[48;2;255;165;0m\x1b[1m');
  t.equal(named.DeepSkyBlue2.DarkOrangeBg.open, '\x1b[38;5;38m\x1b[48;5;208m');
  t.equal(named.red('x'), RED);
  for (const name of Object.keys(require('color-name').default)) assert.match(named[`${name}Bg`].close, /49m/);
  const names = Object.getOwnPropertyNames(Object.getPrototypeOf(Object.getPrototypeOf(named)));
  for (const name of names) assert.equal(named[name].close, /^bg|Bg$/.test(name) ? '\x1b[49m' : '\x1b[39m', name);
  t.equal(style.rebeccapurple, undefined);
});

t.test('inject adds hidden, removable names to strings and replaces none', async (t) => {
  const before = Object.getOwnPropertyNames(String.prototype);
  const { inject, remove } = require('../../lib/inject/index.ts');
  t.strictSame(await screenOf('x'.red.yellowBg.bright), ['<fg=1 bg=3 bold|x>']);
  t.equal('x'.bold(), '<b>x</b>');
  t.strictSame(Object.keys(String.prototype), []);
  t.equal(inject(), remove);
  Object.defineProperty(String.prototype, 'green', { value: 'theirs' });
  remove();
  t.equal('x'.green, 'theirs');
  delete String.prototype.green;
  t.strictSame(Object.getOwnPropertyNames(String.prototype), before);
});

t.test("ansis's constructor, and its way to add the CSS names", async (t) => {
  t.strictSame([new style.Ansis(0).isSupported(), new style.Ansis(1).red.isSupported()], [false, true]);
  const themed = new style.Ansis(3).extend({ ...require('color-name').default, gray: '#123', plain: 'green' });
  t.strictSame(
    [themed.black('x'), themed.gray('x'), themed.plain('x')],
    ['\x1b[30mx\x1b[39m', '\x1b[90mx\x1b[39m', '\x1b[32mx\x1b[39m'],
  );
  t.equal(themed.bgOrange('x'), themed.bgHex('#ffa500')('x'));
  t.equal(
    new (require('../../lib/named/index.ts').default.Ansis)(3).extend({ orange: 'red' }).orange.open,
    themed.orange.open,
  );
});

t.test("tinter's plain and blink2", async (t) => {
  t.equal(new style.Ansis(1).plain.blink2('x'), '\x1b[0m\x1b[6mx\x1b[25m\x1b[0m');
});

t.test("link is ansis's: the address first, and shown after the text where colour is off", async (t) => {
  const linked = '\x1b]8;;https://a.test\x1b\\docs\x1b]8;;\x1b\\';
  t.equal(style.link('https://a.test', 'docs'), linked);
  t.equal(style.red.link('https://a.test', 'docs'), `\x1b[31m${linked}\x1b[39m`);
  const { link } = new style.Ansis(0);
  t.strictSame([link('https://a.test', 'docs'), link('https://a.test')], ['docs (https://a.test)', 'https://a.test']);
  t.equal(new Chalk().extend({ link: 'red' }).link('x'), RED, 'a program may still take the name');
});

t.test('extend takes a style as its own codes', async (t) => {
  const styles = { pink: { open: '\x1b[38;5;212m', close: '\x1b[39m' }, none: { open: '', close: '' } };
  const { pink, none } = new Chalk().extend(styles);
  t.strictSame(await screenOf(pink(`a${RED}b`) + none('c')), ['<fg=212|a><fg=1|x><fg=212|b>c']);
  t.equal(new Chalk({ level: 0 }).extend(styles).pink('x'), 'x');
  t.throws(() => new Chalk().extend({ a: { open: '<' } }), { message: /^close must be an escape sequence/ });
  t.throws(() => new Chalk().extend({ a: undefined }), TypeError);
});

t.test('an Ansis can follow a stream', async (t) => {
  setEnvironment();
  t.equal(new style.Ansis({ stream: terminal() }).red('x'), RED);
  t.equal(new style.Ansis({ stream: sink() }).red('x'), 'x');
  t.equal(
    withStandardStreams(terminal(), sink(), () => new style.Ansis({}).red('x')),
    RED,
  );
});
