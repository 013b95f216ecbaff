const t = require('tap');
const { ansi, format, strip } = require('../../lib/index.ts');
const { JSONTransformer, Logger } = require('../../lib/log/index.ts');
const { setEnvironment, sink } = require('../helpers/streams');

setEnvironment();

/** The text and the JSON entry that `work` writes. */
function entries(work) {
  const [out, json] = [sink(), sink()];
  const also = [{ to: json, transformer: new JSONTransformer() }];
  work(new Logger({ timeformat: false, outputters: { out, err: out }, also }));
  return { text: out.take(), json: JSON.parse(json.take()) };
}

const withField = (value) => entries((log) => log.child(null, { value }).info('a'));

function clique() {
  const all = Array.from({ length: 12 }, () => ({}));
  for (const member of all) member.errors = [...all];
  return all[0];
}

function ring() {
  const first = {};
  first.next = Array.from({ length: 5000 }).reduce((next) => ({ next }), first);
  return first;
}

t.test('an entry is bounded in depth and size, and says where it was cut', async (t) => {
  const doubled = Array.from({ length: 40 }).reduce((half) => ({ left: half, right: half }), 1);
  for (const value of [clique(), ring(), doubled, ['x'.repeat(3e6)], Array(1e8)]) {
    const formatted = [value, ansi(value)].map((given) => entries((log) => log.info('%j', given)));
    for (const { text, json } of [withField(value), ...formatted])
      t.ok([text, JSON.stringify(json)].every((entry) => entry.length < 1.5e6 && entry.includes('[Truncated]')));
  }
});

t.test('outside a log entry, %j cuts only what JSON.stringify refuses', async (t) => {
  t.match(format('%j', ansi(ring())), '[Truncated]');
  t.equal(strip(format('%j', ansi(['x'.repeat(3e6)]))).length, 3e6 + 4);
});

t.test('a field that cannot be read never throws', async (t) => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const hostile = {
    get bad() {
      throw 'no';
    },
    good: [undefined, Object(1), Object('a'), Object(false)],
    gone: undefined,
  };
  t.strictSame(withField(hostile).json.value, { bad: '[Unreadable]', good: [null, 1, 'a', false] });
  t.match(withField(proxy).text, /value="\[Unreadable: .*revoked\]"/);
  t.equal(withField(undefined).json.value, null);
});

t.test('a Map, a Set and Headers show their contents', async (t) => {
  const value = [
    new Map([['a', new Set([1])]]),
    new Map([[1, 2]]),
    new Headers({ A: 'b' }),
    new URLSearchParams('a=1&a=2'),
  ];
  const written = '[{"a":[1]},[[1,2]],{"a":"b"},[["a","1"],["a","2"]]]';
  const { text, json } = withField(value);
  t.strictSame([text, json.value], [`[INFO] a value=${written}\n`, JSON.parse(written)]);
});
