const t = require('tap');
const { requireAfresh } = require('../../helpers/afresh');

/** The module that each getter gives. */
const MODULES = {
  asyncHooks: 'async_hooks',
  children: 'child_process',
  consoles: 'console',
  fs: 'fs',
  inspector: 'inspector',
  modules: 'module',
  os: 'os',
  paths: 'path',
  streams: 'stream',
  threads: 'worker_threads',
  timers: 'timers',
  tty: 'tty',
  urls: 'url',
  util: 'util',
  v8: 'v8',
  vm: 'vm',
};

t.test("each getter gives Node's own module, with and without getBuiltinModule", async (t) => {
  for (const value of [process.getBuiltinModule, undefined]) {
    t.intercept(process, 'getBuiltinModule', { value });
    const { host, isBrowser, ...getters } = requireAfresh('kernel/host/runtime.ts');
    t.ok(host === process && isBrowser === false);
    t.strictSame(Object.keys(getters).sort(), Object.keys(MODULES));
    for (const [getter, name] of Object.entries(MODULES)) t.equal(getters[getter](), require(`node:${name}`), getter);
  }
});

t.test('no module loads before it is asked for, and none through require where Node has another way', async (t) => {
  const asked = [];
  t.intercept(process, 'getBuiltinModule', { value: (id) => asked.push(id) && id });
  const runtime = requireAfresh('kernel/host/runtime.ts');
  t.strictSame(asked, []);
  for (const [getter, name] of Object.entries(MODULES)) t.equal(runtime[getter](), `node:${name}`, getter);
});
