const { replayFilter } = require('../../bin/commands/replay.ts');
const { replay } = require('../../lib/replay/index.ts');
const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { byteCodec, textCodec } = require('../../bin/input/bytes.ts');
const { ChunkFilter } = require('../../bin/input/chunk-filter.ts');
const { adapt, strip } = require('../../lib/index.ts');
const { SEQUENCE_PIECES, holds, textOf } = require('../helpers/property');

const filters = fc.constantFrom(strip, ...[0, 1, 3].map((level) => (text) => adapt(text, level)));
const sizesUpTo = (max) => fc.array(fc.integer({ min: 1, max }), { minLength: 1 });

function inChunks(bytes, sizes, filter) {
  const codec = filter === replay ? textCodec() : byteCodec();
  const chunks = filter === replay ? replayFilter({}, String) : new ChunkFilter(filter);
  const pass = (chunk, isLast) => codec.encode(chunks.push(codec.decode(chunk, isLast), isLast));
  const output = [];
  for (let start = 0; start < bytes.length; ) {
    const end = start + sizes[output.length % sizes.length];
    output.push(pass(bytes.subarray(start, end), false));
    start = end;
  }
  return Buffer.concat([...output, pass(Buffer.alloc(0), true)]);
}

function sameAsWhole(text, sizes, filter) {
  assert.ok(inChunks(Buffer.from(text), sizes, filter).toString() === filter(text));
}

t.test('where the chunks end makes no difference', async (t) => {
  holds(t, [textOf([...SEQUENCE_PIECES, '”', '😛'], 20), sizesUpTo(6), filters], sameAsWhole, 5000);
});

t.test('nor does it for sequences that are too long to hold', async (t) => {
  const long = ['\x1b]0;', '\x1bP', '\x1b[?', '\x9d'].map((start) => start + '1'.repeat(40_000));
  const ends = ['\x07', '\x1b\\', 'h', '\n', ' x', '\x1b[2J', '\x1b[31mx'];
  const text = fc.array(fc.tuple(fc.constantFrom(...long), fc.constantFrom(...ends)), { maxLength: 3 });
  const sizes = sizesUpTo(30).map((small) => small.map((size) => 1000 * size + (size % 7)));
  const exact = fc.constantFrom(strip, (text) => adapt(text, 1));
  holds(t, [text.map((pairs) => pairs.flat().join('')), sizes, exact], sameAsWhole, 200);
  sameAsWhole(`${'\x1b['.repeat(30_000)}mx`, [9001], strip);
  for (const size of [40_004, 40_005, 40_006]) sameAsWhole(`${long[0]}\x1b\\x`, [size, 1], strip);
});

t.test('a C1 string that has run too long is no longer held back', async (t) => {
  t.equal(new ChunkFilter(strip).push(`\x9d${'a'.repeat(5000)}`, false), 'a'.repeat(5000));
});

t.test('bytes outside sequences pass unchanged, whatever they are', async (t) => {
  const byte = fc.oneof(fc.integer({ min: 0x1c, max: 255 }), fc.constantFrom(0xc2, 0x9b, 0x9c, 0x9d, 0));
  holds(t, [fc.array(byte), sizesUpTo(4)], (values, sizes) => {
    const bytes = Buffer.from(values);
    fc.pre(!/\xc2[\x90\x98\x9b\x9d-\x9f]/.test(bytes.toString('latin1')));
    assert.deepEqual(inChunks(bytes, sizes, strip), bytes);
  });
});

t.test('replay too is the same in any chunks, and keeps bytes that are no UTF-8', async (t) => {
  holds(
    t,
    [textOf([...SEQUENCE_PIECES, '日', '😛', '\x1b[A', '\b'], 20), sizesUpTo(6), fc.constant(replay)],
    sameAsWhole,
  );
  for (const text of [
    `a\x1bPq${'~'.repeat(200_000)}\x1b\\b\n`,
    `${'\x1b[1m50%\r'.repeat(20_000)}done`,
    'a\n'.repeat(3000),
  ])
    sameAsWhole(text, [9001], replay);
  holds(t, [fc.array(fc.constantFrom(0x61, 0xe9, 0xe6, 0x97, 0xa5, 0xf0, 0xff)), sizesUpTo(4)], (values, sizes) => {
    assert.deepEqual(inChunks(Buffer.from(values), sizes, replay), Buffer.from(values));
  });
  t.strictSame(
    inChunks(Buffer.from('\xef\xbb\xbfcaf\xe9 10%\rcaf\xe9\x1b[C99', 'latin1'), [2], replay),
    Buffer.from('\xef\xbb\xbfcaf\xe9 99%', 'latin1'),
  );
});
