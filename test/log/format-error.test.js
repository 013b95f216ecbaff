const assert = require('node:assert/strict');
const { inspect } = require('node:util');
const fc = require('fast-check');
const t = require('tap');
const { Logger } = require('../../lib/log/index.ts');
const { holds } = require('../helpers/property');
const { setEnvironment, sink } = require('../helpers/streams');

setEnvironment();

function formatted(error) {
  const out = sink();
  new Logger({ timeformat: false, labels: false, outputters: { out, err: out } }).formatError(error);
  return out.take().trimEnd();
}

/** An error with a fixed stack, so that its text does not depend on where the project is checked out. */
const errorOf = (message, fields) =>
  Object.assign(new Error(message), { stack: `Error: ${message}\n    at run (app.js:1:1)` }, fields);

/** `length` errors, each the cause of the one before, with the fields that `fieldsOf(cause)` gives. */
function chain(length, fieldsOf = () => ({})) {
  let error = errorOf(`<${length}>`, { code: 'E_ROOT' });
  for (let index = length - 1; index > 0; index--) error = errorOf(`<${index}>`, { cause: error, ...fieldsOf(error) });
  return error;
}

const countIn = (text, part) => text.split(part).length - 1;

t.test('errors are nested as Node nests them, however deep', async (t) => {
  const config = { retries: 3, headers: new Map([['a', new Set([{}])]]), body: Buffer.alloc(10) };
  config.self = config;
  const error = chain(12, () => ({ config }));
  t.equal(formatted(error), inspect(error, { depth: Infinity }));
});

t.test('errors that list each other are printed as Node prints them', async (t) => {
  for (const length of [12, 90]) {
    const all = Array.from({ length }, (_, index) => errorOf(`<${index}>`));
    for (const member of all) member.errors = [...all];
    t.equal(formatted(all[0]), inspect(all[0]), `${length} errors`);
  }
});

t.test('where nesting would repeat an error, the deeper ones follow once each', async (t) => {
  const text = formatted(chain(60, (cause) => ({ errors: [cause, cause] })));
  for (let index = 4; index <= 60; index++) t.equal(countIn(text, `Error: <${index}>`), 1, `error ${index}`);
  t.match(text, /\nnested: Error: <60>\n {4}at run \(app\.js:1:1\) \{\n {2}code: 'E_ROOT'\n\}$/);
});

t.test('a member that is no error is kept there too', async (t) => {
  const error = chain(60, (cause) => ({
    errors: [cause, `after ${cause.message}`, { reason: `of ${cause.message}` }],
  }));
  const text = formatted(error);
  t.match(text, "'after <60>'");
  t.match(text, "reason: 'of <60>'");
});

t.test('a long chain of causes does not unfold the data that hangs on its errors', async (t) => {
  const holders = {
    object: (peers) => ({ ...peers }),
    array: (peers) => [...peers],
    Set: (peers) => new Set(peers),
    Map: (peers) => new Map(peers.map((peer) => [peer, peer])),
  };
  for (const [kind, hold] of Object.entries(holders)) {
    const peers = Array.from({ length: 12 }, () => ({}));
    for (const peer of peers) peer.peers = hold(peers);
    const error = Object.assign(chain(20), { peer: peers[0] });
    const text = formatted(error);
    t.ok(text.startsWith(`${inspect(error)}\nnested: Error: <4>`), kind);
    t.match(text, 'E_ROOT', kind);
  }
});

t.test('of a large Map or Set, only the entries that show count as repeats', async (t) => {
  const shared = {};
  const map = new Map(Array.from({ length: 1000 }, (_, index) => [index, shared]));
  const error = Object.assign(chain(6), { map, set: new Set(map.keys()) });
  t.equal(formatted(error), inspect(error, { depth: Infinity }));
});

t.test('a cause or a field that cannot be read does not throw', async (t) => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const error = errorOf('outer', { field: proxy, errors: [proxy] });
  t.equal(formatted(error), inspect(error));
});

t.test('whatever links errors have, each one shows and none shows without bound', async (t) => {
  const COUNT = 25;
  const links = fc.array(fc.nat(COUNT - 1), { maxLength: 6 });
  const check = (graph) => {
    const all = graph.map((_, index) => errorOf(`<${index}>`));
    for (const [index, members] of graph.entries())
      Object.assign(all[index], { cause: all[index + 1], errors: members.map((member) => all[member]) });
    const text = formatted(all[0]);
    for (const { message } of all) assert.ok(text.includes(message), message);
    assert.ok(countIn(text, 'app.js') <= 700);
  };
  holds(t, [fc.array(links, { minLength: COUNT, maxLength: COUNT })], check, 200);
});
