const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { block, table } = require('../../lib/blocks/index.ts');
const { createLive, createStatus } = require('../../lib/status/index.ts');
const { seeded } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');
const { setEnvironment, sink, terminal } = require('../helpers/streams');
const { until } = require('../helpers/until');

t.beforeEach(() => setEnvironment({ NO_COLOR: '1' }));

function useLive(t, stream = terminal(), options = {}) {
  const live = createLive({ stream, frequency: 0, ...options });
  let bytes = '';
  const fresh = () => {
    const text = stream.take();
    bytes += text;
    return text;
  };
  const screen = () => {
    fresh();
    return screenOf(bytes, stream);
  };
  t.teardown(live.clear);
  return { live, stream, fresh, screen };
}

t.test('only the rows that change are written, and done leaves the value', async (t) => {
  const { live, stream, fresh, screen } = useLive(t);
  const view = (state) =>
    table([
      ['api', 'ready'],
      ['web', state],
      ['db', 'ready'],
    ]);
  live.update(view('start'));
  fresh();
  live.update(view('start'));
  t.equal(fresh(), '');
  live.update(view('ready'));
  t.strictSame(fresh().match(/api|web|db/g), ['web']);
  const status = createStatus({ stream, frequency: 0 });
  status.update('status');
  stream.write('logged\n');
  t.strictSame(await screen(), ['logged', 'api  ready', 'web  ready', 'db   ready', 'status']);
  t.strictSame(await live.pause(screen), ['logged']);
  status.clear();
  live.done();
  live.done();
  live.update('gone');
  live.update('');
  t.strictSame(await screen(), ['logged', 'api  ready', 'web  ready', 'db   ready']);
});

t.test('a tall value shows its end, is redrawn for a new width, and is whole when done', async (t) => {
  const { live, stream, fresh, screen } = useLive(t, terminal({ columns: 14, rows: 4 }));
  live.update('a\nb\nc\none two three');
  t.strictSame(await screen(), ['… 2 more rows', 'c', 'one two three']);
  stream.columns = 9;
  stream.emit('resize');
  t.match(fresh(), 'one two\r\nthree');
  const short = useLive(t, terminal({ rows: 2 }));
  short.live.update('a\nb');
  t.strictSame(await short.screen(), ['b']);
  createStatus({ stream: short.stream }).update('status');
  t.strictSame(await short.screen(), ['… and 2 more']);
  short.live.done('a\nb\nc');
  t.strictSame(await short.screen(), ['a', 'b', 'c', 'status']);
});

t.test('the screen shows the last value, whatever came before', async (t) => {
  const value = fc.array(fc.constantFrom('a', 'b', 'twenty columns wide!', '日本'), { minLength: 1, maxLength: 7 });
  const property = fc.asyncProperty(fc.array(value, { minLength: 1 }), async (values) => {
    const { live, stream, screen } = useLive(t, terminal({ columns: 20, rows: 8 }));
    stream.write('1\n2\n3\n');
    for (const rows of values) live.update(rows.join('\n'));
    assert.deepEqual(await screen(), ['1', '2', '3', ...values.at(-1)]);
    live.clear();
    assert.deepEqual(await screen(), ['1', '2', '3']);
  });
  await t.resolves(fc.assert(property, seeded(200)));
});

t.test('where nothing is live, only done writes, unless a heartbeat is asked for', async (t) => {
  setEnvironment({ GITHUB_ACTIONS: 'true', CI: 'true' });
  const { live, fresh } = useLive(t, sink());
  live.update('a');
  live.update('::b \x1b[2J');
  t.equal(fresh(), '');
  live.done();
  t.equal(fresh(), '\\::b \\x1b[2J\n');
  const quiet = useLive(t, sink(), { quiet: true });
  quiet.live.done('a');
  t.equal(quiet.fresh(), '');
  const beating = useLive(t, sink(), { heartbeat: 1 });
  beating.live.update('a\nb');
  await until(() => /^still running after .*: b\n/.test(beating.fresh()));
});

t.test('a value that cannot be drawn shows its error, and throws from done', async (t) => {
  const { live, screen } = useLive(t);
  live.update(block(() => assert.fail(new Error('broken'))));
  t.strictSame(await screen(), ['Error: broken']);
  t.throws(() => live.done(), /broken/);
});

t.test("on the process's terminal, a view is drawn whole again after Ctrl-Z", async (t) => {
  const { live, fresh } = useLive(t, terminal({ fd: 2 }), { live: true });
  for (const state of ['1', '2']) live.update(`head\n${state}`);
  t.equal(fresh().match(/head/g).length, 1);
  process.emit('SIGCONT');
  t.match(fresh(), 'head\r\n2');
});
