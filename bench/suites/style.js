const { inputs, word } = require('../common');

const text = inputs(word);
const sentence = inputs((index) => `${word(index)} of ${word(index >> 2)} has ended after ${index} attempts`);
const lines = inputs((index) => `\n${word(index)}\nNew Line\nNext ${word(index >> 2)} Line\n`);
const anyHex = inputs((index) => `#${((index * 0x3fd1 + 0x111) & 0xffffff).toString(16).padStart(6, '0')}`);

const COLORS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

const LIBRARIES = {
  ttytint: () => require('ttytint/style'),
  chalk: async () => (await import('chalk')).default,
  ansis: () => require('ansis'),
  colorize: async () => (await import('@visulima/colorize')).default,
  picocolors: () => require('picocolors'),
};

const EVERY_PEER = Object.keys(LIBRARIES).slice(1);
/** The rivals, which do the same work: they handle line breaks, chain by property and have truecolor. */
const BREAK_LINES = ['chalk', 'ansis', 'colorize'];

function row(name, work, peers = EVERY_PEER) {
  const side = (library) => async () => work(await LIBRARIES[library](), library);
  const sides = Object.fromEntries(['ttytint', ...peers].map((library) => [library, side(library)]));
  return { name: `style: ${name}`, target: 1, rounds: 2, against: BREAK_LINES, sides };
}

function chainOfThree(c, library) {
  if (BREAK_LINES.includes(library) || library === 'ttytint') return (call) => c.red.bgBlue.underline(text(call));
  return (call) => c.red(c.bgBlue(c.underline(text(call))));
}

function manyInOne(c) {
  return (call) => {
    let message = 'a red';
    for (let index = 0; index < 50; index++) {
      message += ` ${(index % 5 === 0 ? c[COLORS[index % 8]] : c.red)(text(call + index))} red`;
    }
    return c.red(message);
  };
}

function eightDeep(c) {
  return (call) => {
    const core = c.magenta(`magenta ${c.underline(`underline ${c.italic(text(call))} underline`)} magenta`);
    const middle = c.red(`red ${c.yellow(`yellow ${c.blue(`blue ${core} blue`)} yellow`)} red`);
    return c.green(`green ${c.cyan(`cyan ${middle} cyan`)} green`);
  };
}

module.exports = [
  row('one colour', (c) => (call) => c.red(text(call))),
  row('a chain of three', chainOfThree),
  {
    name: 'core: a chain of three styles',
    isNew: true,
    target: 1,
    sides: {
      ttytint: () => chainOfThree(require('ttytint-core/style'), 'ttytint'),
      'the full package': () => chainOfThree(require('ttytint/style'), 'ttytint'),
    },
  },
  row('nested, four templates', (c) => (call) => c.red(`${c.bold(`${c.cyan(`${c.yellow(text(call))}cyan`)}`)}red`)),
  row('nested, four calls', (c) => (call) => c[COLORS[call & 7]](c.bold(c.underline(c.italic(text(call)))))),
  row('nested, fifty in one', manyInOne),
  row('nested, eight deep', eightDeep),
  row("hex('#FBA')", (c) => (call) => c.hex('#FBA')(text(call)), BREAK_LINES),
  row('hex, a new colour each time', (c) => (call) => c.hex(anyHex(call))(text(call)), BREAK_LINES),
  row('one colour on a sentence', (c) => (call) => c.red(sentence(call))),
  row('the eight base colours', (c) => (call) => c[COLORS[call & 7]](text(call))),
  row('a chain of four', (c) => (call) => c[COLORS[call & 7]].bold.underline.italic(text(call)), BREAK_LINES),
  row('line breaks', (c) => (call) => c.bgGreen(lines(call)), BREAK_LINES),
];
