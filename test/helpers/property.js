const fc = require('fast-check');
const { IS_FULL } = require('./full');

const SEED = 20_260_101;

/** The settings of fast-check for `runs` seeded inputs. A quick run tries only the first tenth. */
function seeded(runs) {
  const numRuns = IS_FULL ? runs : Math.ceil(runs / 10);
  return { seed: SEED, numRuns, includeErrorInReport: true };
}

/** One assertion: `check` neither throws nor returns false for any of the seeded inputs. */
function holds(t, arbitraries, check, runs = 1000) {
  const property = fc.property(...arbitraries, (...values) => check(...values) !== false);
  t.doesNotThrow(() => fc.assert(property, seeded(runs)), `holds for ${seeded(runs).numRuns} seeded inputs`);
}

/** Texts made of up to `most` of the given pieces. */
function textOf(pieces, most = 12) {
  return fc.array(fc.constantFrom(...pieces), { maxLength: most, size: 'max' }).map((chosen) => chosen.join(''));
}

/** Whole sequences, halves of them, and what may stand between. */
const SEQUENCE_PIECES = [
  ...[
    '\x1b',
    '\x1b[',
    '\x1b]',
    '\x1bP',
    '\x1b_',
    '\x1bk',
    '\x1b\\',
    '\x07',
    '\x9b',
    '\x9d',
    '\x9c',
    '\x18',
    '\n',
    '\r',
  ],
  ...[
    '31',
    ';',
    ':',
    'm',
    '8;;',
    'a',
    ' ',
    'é',
    '\x1b[31m',
    '\x1b[0m',
    '\x1b[38;2;9;99;199m',
    '\x1b]8;;u\x07',
    '\x1b[2J',
  ],
];

module.exports = { SEED, seeded, holds, textOf, SEQUENCE_PIECES };
