const t = require('tap');
const { gradient, multilineGradient } = require('../../lib/gradient/index.ts');
const { ansi, render } = require('../../lib/index.ts');
const { screenOf } = require('../helpers/screen');
const { setEnvironment } = require('../helpers/streams');

setEnvironment({ FORCE_COLOR: '3' });

const middleOf = async (stops, options) => /\|a><fg=(#\w+)/.exec(await screenOf(gradient(stops, options)('abc')))[1];
const piecesOf = (text) => text.split(/\x1b\[[\d;]+m/).filter(Boolean);

t.test('it runs through its stops, from the first grapheme to the last', async (t) => {
  t.strictSame(await screenOf(gradient('#f00', 'lime', 21)('a bc')), ['<fg=#ff0000|a ><fg=#00ff00|b><fg=#0000ff|c>']);
  t.equal(gradient('#f00', '#00f')('a'), '\x1b[38;2;255;0;0ma\x1b[39m');
  t.equal(gradient('#f00', '#00f')(''), '');
});

t.test('it mixes in OKLab unless told otherwise', async (t) => {
  t.equal(await middleOf(['#f00', '#00f']), '#8c53a2');
  t.equal(await middleOf(['#000', '#fff']), '#636363');
  t.equal(await middleOf(['#f00', '#00f'], { interpolation: 'rgb' }), '#800080');
  t.equal(await middleOf(['#f00', '#00f'], { interpolation: 'hsv' }), '#ff00ff');
  t.equal(await middleOf(['#f00', '#00f'], { interpolation: 'hsv', hsvSpin: 'long' }), '#00ff00');
});

t.test('in HSV a gray takes the hue of the other stop', async (t) => {
  const hsv = { interpolation: 'hsv' };
  t.equal(await middleOf(['#fff', '#00f'], hsv), '#8080ff');
  t.equal(await middleOf(['#00f', '#fff'], hsv), '#8080ff');
  t.equal(await middleOf(['#000', '#fff'], hsv), '#808080');
});

t.test('it never splits a grapheme', async (t) => {
  const graphemes = ['a', '🚀', '👨‍👩‍👧', '🇯🇵', '🇫🇷', 'e\u0301', ' \u0301', 'b'];
  t.strictSame(piecesOf(gradient('#f00', '#00f')(graphemes.join(''))), graphemes);
});

t.test('it falls back by level, and repeats no code', async (t) => {
  const value = gradient(['red', 'blue'], { interpolation: 'rgb' }).value('aabb');
  t.equal(render(value, 0), 'aabb');
  t.match(render(value, 1), /^\x1b\[31ma.*\x1b\[34mb+\x1b\[39m$/);
  t.equal(render(gradient('#f00', '#fe0000').value('abcd'), 2), '\x1b[38;5;196mabcd\x1b[39m');
});

t.test('a multiline gradient lines up its columns, and each line stands alone', async (t) => {
  const text = multilineGradient(['#000', '#00c'], { interpolation: 'rgb' })('abcd\n日e\n   f');
  const rows = await Promise.all(text.split('\n').map((line) => screenOf(`${line}.`)));
  t.match(rows[0][0], '<fg=#000000|a><fg=#000044|b><fg=#000088|c><fg=#0000cc|d>.');
  t.match(rows[1][0], '<fg=#000000|日><fg=#000088|e>.');
  t.match(rows[2][0], '<fg=#0000cc|f>.');
});

t.test('styles inside it and around it hold', async (t) => {
  const blue = gradient('#00f', '#00f');
  t.strictSame(await screenOf(render(ansi`${blue.value(ansi`a${ansi('b').red}\x1b[K${ansi('c').bold}`)}d`.green, 3)), [
    '<fg=#0000ff|a><fg=1|b><fg=#0000ff bold|c><fg=2|d>',
  ]);
});

t.test('bad stops and options are refused', async (t) => {
  t.throws(() => gradient('red'), { message: /at least two stops/ });
  t.throws(() => gradient('red', 'bleu'), { message: /did you mean "blue"/ });
  t.throws(() => gradient('red', 'normal'), { message: /"normal" cannot be a stop/ });
  t.throws(() => gradient(['red', 'blue'], { interpolation: 'lab' }), { message: /not "lab"/ });
});

t.test('stops as channels and with positions, reversed and looped', async (t) => {
  const reds = (made) =>
    [...render(made.value('abcde'), 3).matchAll(/(?:38;2;(\d+)[\d;]*m)?[a-e]/g)].map(([, red]) => red ?? '=').join();
  const along = (stops, options) => reds(gradient(stops, { interpolation: 'rgb', ...options }));
  const [dark, red] = [[0, 0, 0], { r: 200, g: 0, b: 0 }];
  t.equal(along([dark, red]), '0,50,100,150,200');
  t.equal(along([dark, red], { reverse: true }), '200,150,100,50,0');
  t.equal(along([dark, red], { loop: true }), '0,100,200,100,0');
  t.equal(along([{ color: dark, position: 0.25 }, '#0a0000', { color: red, position: 0.75 }]), '0,=,10,200,=');
  t.equal(reds(gradient(dark, red)), reds(gradient('#000', '#c80000')));
  t.throws(() => gradient({ color: 'red', position: 0.5 }, { color: 'red', position: 0.2 }), {
    message: /from 0.5 to 1, not 0.2/,
  });
  t.throws(() => gradient([0, 0, 0], 'red', null), TypeError);
  t.throws(() => gradient([0, 0], red), { message: /^blue must be/ });
});
