const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { textCodec } = require('../../bin/bytes.ts');
const { htmlOutput } = require('../../bin/html.ts');
const { stripLines } = require('../../bin/plain-lines.ts');
const { replayFilter } = require('../../bin/replay.ts');
const { strip } = require('../../lib/index.ts');
const { SEQUENCE_PIECES, holds, textOf } = require('../helpers/property');

const PLAIN = [
  'a b',
  '<&>"\''.repeat(9),
  '日本é…',
  '\n',
  '\r\n',
  '\x1b[31m',
  '\x1b[1;4m',
  '\x1b[m',
  '\x1b[38:5:9m',
  '\x1b[73m',
  '\x1b[K',
];
const OTHER = [
  '\r',
  '\t',
  '\x7f',
  '\u202e',
  '\x9b',
  '\x1b[999A',
  '\x1b[H',
  '\x1b(0',
  '\x1b[?1049h',
  '\x1b]8;;http://h/\x07',
  '\n2026-01-01T00:00:00.1234567Z ',
];

t.test('lines stripped as bytes are those of strip', async (t) => {
  let taken = 0;
  holds(t, [textOf([...PLAIN, ...SEQUENCE_PIECES], 4)], (text) => {
    const output = stripLines(Buffer.from(`${text}\n`));
    if (output) assert.equal(String(output), strip(`${text}\n`));
    if (output) taken++;
  });
  t.ok(taken > 200 && taken < 900);
});

t.test(
  'a page is the same with the short cut as without, whatever stands before, in and after the lines',
  async (t) => {
    const { convert, markup } = htmlOutput([], new Map(), assert.fail);
    const any = textOf([...PLAIN, ...OTHER], 3);
    let taken = 0;
    holds(
      t,
      [any, fc.oneof(textOf(PLAIN), any), any],
      (before, line, after) => {
        const parts = [`${before}\n`, `${line}\n`.repeat(1100), after];
        const filter = replayFilter({ timestamps: 'drop' }, convert, markup);
        const lines = Buffer.from(parts[1]);
        let html = filter.push(parts[0], false);
        const cut = filter.takeLines(lines) ?? { before: '', output: '', length: 0 };
        html += cut.before + cut.output + filter.push(textCodec().decode(lines.subarray(cut.length)) + after, true);
        assert.ok(html === replayFilter({ timestamps: 'drop' }, convert).push(parts.join(''), true));
        if (cut.length > 0) taken++;
      },
      150,
    );
    t.ok(taken > 50 && taken < 140);
  },
);
