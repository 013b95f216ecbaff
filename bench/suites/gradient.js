const { inputs, word } = require('../common');

const STOPS = ['#ff0000', '#00ff00', '#0000ff'];

function textsOf(length) {
  const textFrom = (first) => Array.from({ length: length / 4 }, (_, index) => word(first + index)).join(' ');
  return inputs((first) => textFrom(first).slice(0, length), 2);
}

/** `times` calls on texts of `length` make one call of the side. */
function side(load, length, times = 1) {
  return async () => {
    const [text, paint] = [textsOf(length), (await load())(STOPS)];
    return (call) => Array.from({ length: times }, (_, index) => paint(text(call + index))).join('');
  };
}

const ours = () => require('ttytint/gradient').gradient;
const theirs = async () => (await import('gradient-string')).default;

module.exports = [
  {
    // gradient-string overflows the stack on 1 MB at once.
    name: 'gradient: over 1 MB, which the peer gets in ten texts',
    target: 1,
    isSlow: true,
    batch: 1,
    rounds: 1,
    fewestTurns: 1,
    sides: { ttytint: side(ours, 1e6), 'gradient-string': side(theirs, 1e5, 10) },
  },
  {
    name: 'gradient: 1 MB at once, against ten texts of 100 kB',
    batch: 1,
    isSlow: true,
    sides: { ttytint: side(ours, 1e6), 'in ten': side(ours, 1e5, 10) },
  },
];
