const t = require('tap');
const { cssColors, xtermColors } = require('../../../lib/core/sgr/color-names.ts');
const { parseColor, parseSpec } = require('../../../lib/core/sgr/spec.ts');

const parametersOf = (spec) => parseSpec(spec).open(3).replaceAll('\x1b[', '').replaceAll('m', ' ').trim();

function reads(t, table) {
  for (const [parameters, specs] of Object.entries(table)) {
    for (const spec of specs) t.equal(parametersOf(spec), parameters, JSON.stringify(spec));
  }
}

t.test('attributes and their aliases', async (t) => {
  reads(t, {
    0: ['reset'],
    1: ['bold', 'bright'],
    2: ['dim', 'faint'],
    3: ['italic'],
    4: ['underline', 'underscore'],
    5: ['blink'],
    7: ['inverse', 'reverse'],
    8: ['hidden', 'conceal'],
    9: ['strikethrough', 'strike', 'crossed'],
    21: ['doubleUnderline'],
    '53 51 52': ['overline.frame.encircle'],
    '': [[]],
  });
});

t.test('colours', async (t) => {
  reads(t, {
    31: ['red', ['red']],
    39: ['normal', 'default'],
    90: ['gray', 'grey', 'Black'],
    91: ['redBright', 'red-bright', 'brightRed', 'bright.red', 'Red'],
    '31 1': ['red.bright', ['red', 'bold']],
    '38;2;255;136;0': ['#f80', '#FF8800', '255,136,0', 'rgb(255,136,0)', 'rgb(255, 136, 0)'],
    '38;2;102;51;153': ['rebeccapurple'],
    '38;5;208': ['208', 208, '*5,2,0', 'DarkOrange', 'ansi256(208)'],
    '38;5;38': ['DeepSkyBlue2'],
    '38;5;233': ['gray01'],
    '38;5;254': ['gray22'],
  });
  t.equal(cssColors().size, 148);
  t.ok(xtermColors().size > 200);
});

t.test('backgrounds', async (t) => {
  reads(t, {
    41: ['bgRed', 'bg-red', 'bg.red', 'redBg', '.red', 'background.red'],
    101: ['bgRedBright', 'bg-red-bright', 'bg.bright.red', '.Red'],
    '48;2;255;0;0': ['bg#f00', '#:f00', 'bg255,0,0', 'bgRgb(255,0,0)', 'bgHex(#f00)'],
    '48;5;196': ['bg*5,0,0'],
    '48;5;38': ['bgDeepSkyBlue2'],
    '48;5;59': ['bgGrey37'],
    '48;5;243': ['bgGray11', 'bg-gray11'],
    '30 107': ['black.White'],
    '38;2;255;255;255 48;2;0;0;255': ['#fff:00f', '#FFF.#0000FF'],
    '38;5;124 48;5;251': ['124.251', [124, 251]],
    '44 31': ['bgBlue.red'],
  });
});

t.test('one colour is read whichever layer it is written for', async (t) => {
  t.equal(parseColor('bg-red'), parseColor('red'));
});

t.test('a mistake is quoted, with the nearest valid word', async (t) => {
  t.throws(() => parseSpec('bold.rde'), new TypeError('Unknown style "rde"; did you mean "red"?'));
  t.throws(() => parseSpec('rebecapurple'), { message: /did you mean "rebeccapurple"/ });
  t.throws(() => parseSpec('bg.bold'), { name: 'TypeError', message: /"bold"/ });
  t.throws(() => parseSpec('constructor'), TypeError);
  t.throws(() => parseSpec(''), TypeError);
  t.throws(() => parseSpec('256'), { name: 'RangeError', message: /"256".*did you mean 255/ });
  t.throws(() => parseSpec('*6,0,0'), { name: 'RangeError', message: /"\*6,0,0"/ });
  t.throws(() => parseSpec('gray23'), { name: 'RangeError', message: /did you mean "gray22"/ });
  t.throws(() => parseSpec('gray00'), { name: 'RangeError', message: /did you mean "gray01"/ });
  t.throws(() => parseSpec(255.5), RangeError);
  t.throws(() => parseSpec({}), { name: 'TypeError', message: /not an object/ });
  t.throws(() => parseColor('red.bold'), new TypeError('"red.bold" is not one colour'));
});
