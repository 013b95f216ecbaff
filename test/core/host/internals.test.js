const t = require('tap');
const { queueOf } = require('../../../lib/core/host/internals.ts');

t.test("a stream without Node's queue has no writes waiting", async (t) => {
  t.strictSame(queueOf({ write() {} }), []);
});
