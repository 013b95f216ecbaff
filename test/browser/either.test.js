/** The modules by which one CommonJS build serves Node and browsers. */
const t = require('tap');
const { requireAfresh } = require('../helpers/afresh');

const RUNTIME = 'browser/either-runtime.ts';

t.test("a recent Node's modules are found without resolving #runtime", async (t) => {
  const runtime = requireAfresh(RUNTIME, { '#runtime': { isBrowser: true } });
  t.strictSame([runtime.host === process, runtime.isBrowser], [true, false]);
  t.equal(runtime.paths(), require('node:path'));
  t.strictSame(Object.keys(runtime).sort(), Object.keys(require('../../lib/kernel/host/runtime.ts')).sort());
});

t.test('an older Node and a window of Electron get #runtime', async (t) => {
  const resolved = { host: {}, isBrowser: true, util: () => 'util' };
  for (const [name, value] of [
    ['getBuiltinModule', undefined],
    ['type', 'renderer'],
  ]) {
    const { restore } = t.intercept(process, name, { value });
    const { host, isBrowser, util } = requireAfresh(RUNTIME, { '#runtime': resolved });
    restore();
    t.ok(host === resolved.host && isBrowser && util() === 'util', name);
  }
});
