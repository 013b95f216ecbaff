const assert = require('node:assert');
const t = require('tap');
const { trace } = require('../../lib/report/index.ts');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

/** The trace of what `work` throws, with no frames. */
function traced(work) {
  try {
    return work();
  } catch (error) {
    error.stack = '';
    return String(trace(error));
  }
}
const failing = (message, fields) => () => {
  throw Object.assign(new Error(message), fields);
};

t.test("Node's assertion shows its values once, as a diff", async (t) => {
  t.equal(
    traced(() => assert.deepStrictEqual({ total: 20 }, { total: 30 })),
    `AssertionError: Expected values to be strictly deep-equal

  - expected
  + actual
  1 1 │   {
  2   │ -   total: 30
    2 │ +   total: 20
  3 3 │   }

  code: 'ERR_ASSERTION'`,
  );
  t.match(
    traced(() => assert.strictEqual(1, 2, 'my\nwords')),
    /^AssertionError: my\nwords\n\n {2}- expected/,
  );
});

t.test('there is no diff where it would mean nothing', async (t) => {
  for (const work of [
    () => assert.notEqual(1, 1),
    () => assert.notDeepStrictEqual([1], [1]),
    () => assert.ok(0),
    () => assert.match('a', /b/),
    () => assert.strictEqual({}, {}),
    failing('chai', { actual: 1, expected: 2, showDiff: false }),
    failing('jest', { matcherResult: { pass: true, actual: 1, expected: 2 } }),
    failing('expected 1 to be above 2', { actual: 1, expected: 2, showDiff: true, operator: 'strictEqual' }),
    failing('jest', { matcherResult: { pass: false } }),
  ])
    t.notMatch(traced(work), /- expected|matcherResult|showDiff/, String(work));
  t.match(
    traced(() => assert.notEqual(7, 7, 'mine')),
    /actual: 7/,
    'the values stay where the message lacks them',
  );
});

t.test("jest's own diff gives way to ours", async (t) => {
  const matcherResult = { pass: false, actual: 'b', expected: 'a' };
  t.match(
    traced(failing('expect(received).toBe(expected)\n\nExpected: "a"\nReceived: "b"', { matcherResult })),
    /^Error: expect\(received\)\.toBe\(expected\)\n\n {2}- expected\n {2}\+ actual\n.*- a\n.*\+ b\n$/,
  );
});
