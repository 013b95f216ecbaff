const t = require('tap');
const { apply, clear, color, cursor, style, terminal, toAnsiCode } = require('../../lib/control/index.ts');
const { emulate, screenOf } = require('../helpers/screen');

const GRID = `abc\ndef\nghi${cursor.to(1, 1)}`;

async function cursorAfter(codes) {
  const { cursorX, cursorY } = (await emulate(cursor.to(10, 5) + codes)).buffer.active;
  return [cursorX, cursorY];
}

t.test('the cursor goes where it is sent, counting from 0', async (t) => {
  for (const [codes, place] of [
    ['', [10, 5]],
    [cursor.up() + cursor.left(2), [8, 4]],
    [cursor.down(2) + cursor.right(), [11, 7]],
    [cursor.up(0) + cursor.move(), [10, 5]],
    [cursor.move(-3, 2), [7, 7]],
    [cursor.move(3, -2), [13, 3]],
    [cursor.nextLine(), [0, 6]],
    [cursor.prevLine(2), [0, 3]],
    [cursor.nextLine(0), [0, 5]],
    [cursor.prevLine(0), [0, 5]],
    [cursor.toColumn(3), [3, 5]],
    [cursor.toColumn(), [0, 5]],
    [cursor.to(), [0, 0]],
    [cursor.home, [0, 0]],
    [cursor.save + cursor.home + cursor.restore, [10, 5]],
  ]) {
    t.strictSame(await cursorAfter(codes), place, JSON.stringify(codes));
  }
  t.throws(() => cursor.up(-1), RangeError);
  t.throws(() => cursor.move(0.5), { name: 'RangeError', message: /columns/ });
});

t.test('the terminal answers, rings, and hides or reshapes its cursor', async (t) => {
  const emulator = await emulate('');
  const heard = [];
  emulator.onData((data) => heard.push(data));
  emulator.onBell(() => heard.push('bell'));
  const askVisible = '\x1b[?25$p';
  const codes = cursor.to(2, 1) + cursor.position + terminal.beep + cursor.hide + askVisible + cursor.show + askVisible;
  await new Promise((resolve) => emulator.write(codes, resolve));
  t.strictSame(heard, ['\x1b[2;3R', 'bell', '\x1b[?25;2$y', '\x1b[?25;1$y']);
  const { blinking } = cursor;
  t.strictSame(
    [cursor.default, blinking.block, cursor.block, blinking.underline, cursor.underline, blinking.bar, cursor.bar],
    [0, 1, 2, 3, 4, 5, 6].map((shape) => `\x1b[${shape} q`),
  );
});

t.test('clearing and scrolling', async (t) => {
  for (const [codes, rows] of [
    [clear.down, ['abc', 'd']],
    [clear.up, ['', '  f', 'ghi']],
    [clear.screen, []],
    [clear.toLineEnd, ['abc', 'd', 'ghi']],
    [clear.toLineStart, ['abc', '  f', 'ghi']],
    [clear.line, ['abc', '', 'ghi']],
    [terminal.scrollUp(2), ['ghi']],
    [terminal.scrollDown(), ['', 'abc', 'def', 'ghi']],
    [`${terminal.clear}x`, ['x']],
    [`${color.red}${terminal.reset}x`, ['x']],
  ]) {
    t.strictSame(await screenOf(GRID + codes), rows, JSON.stringify(codes));
  }
});

t.test('colours', async (t) => {
  for (const [codes, look] of [
    [color.red + color.bg.bright.blue, 'fg=1 bg=12'],
    [color.bright.red + color.background.gray + color.default, 'bg=8'],
    [color.setHex('bada55') + color.bg.setRgb([1, 2, 3]), 'fg=#bada55 bg=#010203'],
    [color.set256(208) + color.bg.set('#c55'), 'fg=208 bg=#cc5555'],
    [color.set([1, 2, 3], 0), 'fg=#010203 bg=0'],
    [color.set(undefined, 17), 'bg=17'],
    [toAnsiCode({ red: 255, green: 140, blue: 0 }), 'fg=#ff8c00'],
  ]) {
    t.strictSame(await screenOf(`${codes}x`), [`<${look}|x>`]);
  }
  t.throws(() => color.setRgb('red'), { name: 'TypeError', message: /not "red"/ });
  t.throws(() => toAnsiCode({ r: 1 }), { message: /red must be/ });
});

t.test('styles turn on and off', async (t) => {
  const looks = { conceal: 'invisible', strike: 'strikethrough' };
  for (const name of ['bold', 'dim', 'italic', 'underline', 'blink', 'inverse', 'conceal', 'strike', 'overline']) {
    t.strictSame(await screenOf(`${style[name]}a${style.no[name]}b`), [`<${looks[name] ?? name}|a>b`]);
  }
  const { reset, normal, reveal, font0, font9, fraktur, frame, encircle, double, rapid, no } = style;
  t.strictSame(
    [reset, normal, reveal, font0, font9, fraktur, frame, encircle, double.underline, rapid.blink, no.double.underline],
    [0, 22, 28, 10, 19, 20, 51, 52, 21, 6, 24].map((parameter) => `\x1b[${parameter}m`),
  );
});

t.test('apply takes tags and ends with a reset', async (t) => {
  t.equal(apply(['bg.bright.green', 'italic', '/bg', '/red'], 'x'), '\x1b[102m\x1b[3m\x1b[49m\x1b[39mx\x1b[0m');
  t.throws(() => apply('red', 'x'), TypeError);
  t.throws(() => apply(['rde'], 'x'), { message: /did you mean "red"/ });
});

t.test('apply with no content gives only the codes', async (t) => {
  t.equal(apply(['dim']), '\x1b[2m\x1b[0m');
});
