const t = require('tap');

t.test("Node's modules load with and without getBuiltinModule", async (t) => {
  for (const value of [process.getBuiltinModule, undefined]) {
    t.intercept(process, 'getBuiltinModule', { value });
    const {
      fs,
      util,
      os,
      tty,
      threads,
      streams,
      paths,
      urls,
      consoles,
      vm,
      modules,
      inspector,
      v8,
      timers,
      asyncHooks,
      children,
    } = t.mockRequire('../../../lib/core/host/runtime.ts');
    t.ok(
      [
        fs().writeSync,
        util().inspect,
        os().release,
        tty().isatty,
        threads().getEnvironmentData,
        streams().Writable,
        consoles().Console,
        vm().runInThisContext,
        modules().findSourceMap,
        inspector().Session,
        paths().join,
        v8().serialize,
        timers().setImmediate,
        asyncHooks().createHook,
        urls().fileURLToPath,
        children().spawn,
      ].every((member) => typeof member === 'function'),
    );
  }
});
