const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const t = require('tap');
const { list } = require('../../lib/blocks/index.ts');
const { ansi } = require('../../lib/index.ts');
const { IdentityTransformer, JSONTransformer, Logger, TextTransformer, file } = require('../../lib/log/index.ts');
const { screenOf } = require('../helpers/screen');
const { setEnvironment, sink, terminal, withStandardStreams } = require('../helpers/streams');

t.beforeEach(() => setEnvironment());

const loggerOn = (out, options) => new Logger({ timeformat: false, outputters: { out, err: out }, ...options });

t.test('each place has its own level, format and target, and a file is never coloured', async (t) => {
  setEnvironment({ FORCE_COLOR: '1', FORCE_HYPERLINK: '1', COLUMNS: '6' });
  const name = path.join(t.testdir({ 'app.log': 'before\n' }), 'app.log');
  const out = sink();
  const lines = [];
  const also = [
    { to: file(name), logLevel: 'debug' },
    { to: (line) => lines.push(line), logLevel: 'warn', transformer: new JSONTransformer() },
  ];
  const log = loggerOn(out, { also, transformer: new TextTransformer({ forceColors: true }) });
  log.debug(list([ansi('aa bb').link('u')]));
  log.setOptions({ group: 'g' });
  log.warn(ansi('x').green);
  t.equal(fs.readFileSync(name, 'utf8'), 'before\n[DEBUG] \n  • aa bb\n[g] [WARN] x\n');
  t.match(out.take(), /^[^\n]*\x1b\[32mx[^\n]*\n$/);
  t.match(
    lines.map((line) => JSON.parse(line)),
    [{ message: 'x' }],
  );
  t.equal(lines.length, 1);
});

t.test('a file that cannot be opened is named, and one that fails later is reported once', async (t) => {
  const folder = t.testdir();
  t.throws(() => file(path.join(folder, 'no/app.log')), {
    message: /^Cannot open the log file ".*no\/app\.log": ENOENT/,
    code: 'ENOENT',
  });
  t.throws(() => file(999), { message: /at descriptor 999/ });
  t.throws(() => file(null), TypeError);

  const out = sink();
  const err = sink();
  const place = file(pathToFileURL(path.join(folder, 'app.log')));
  loggerOn(place, { transformer: new IdentityTransformer() }).log('kept');
  const log = loggerOn(out, { also: [place] });
  place.close();
  place.close();
  file(1).close();
  withStandardStreams(out, err, () => [log.log('a'), log.log('b')]);
  t.match(fs.readFileSync(path.join(folder, 'app.log'), 'utf8'), '"message":"kept"');
  t.equal(out.take(), 'a\nb\n');
  t.match(err.take(), /^Cannot write to the log file .*app\.log": it is closed\n$/);
});

t.test('a place that throws costs the others nothing', async (t) => {
  const other = sink();
  t.throws(() => loggerOn(() => JSON.parse('{'), { also: [other] }).log('a'), SyntaxError);
  t.equal(other.take(), 'a\n');
  for (const also of [[{}], [{ to: other, colors: 1 }], [{ to: other, transformer: null }], {}])
    t.throws(() => new Logger({ also }), { message: /also/ });
});

t.test('a child shares places and level, joins groups and adds fields', async (t) => {
  const out = sink();
  const json = sink();
  const root = loggerOn(out, { group: 'app', also: [{ to: json, transformer: new JSONTransformer() }] });
  const { debug } = root
    .child('db', { id: 7, message: 'a b', at: new Date(0) })
    .child('pool', { id: ansi('x').red, 'a=': { n: 1n }, e: new Error('\n\x1b\x85') })
    .child(null);
  root.setOptions({ logLevel: 'debug' });
  out.take();
  json.take();
  debug('one\ntwo');
  t.equal(
    out.take(),
    '[app:db:pool] [DEBUG] one id=x message="a b" at=1970-01-01T00:00:00.000Z "a="={"n":"1"} e="Error: \\n\\u001b\\x85"\n  two\n',
  );
  t.has(JSON.parse(json.take()), { group: 'app:db:pool', message: 'one\ntwo', _message: 'a b', id: 'x' });
  loggerOn(out).child('').log('a');
  t.equal(out.take(), 'a\n');
  for (const fields of ['a', null, []]) t.throws(() => root.child('a', fields), { message: /^fields/ });
});

t.test('a plain logger neither indents nor announces', async (t) => {
  const out = terminal({ columns: 7 });
  const log = loggerOn(out, { labels: false });
  log.setOptions({ logLevel: 'debug' });
  log.log('a\nb');
  log.log(list(['aa bb']));
  t.equal(out.take(), 'a\nb\n• aa bb\n');
});

t.test('in an error the messages stand out, and the frames of others are dim', async (t) => {
  const withStack = (stack, more) => Object.assign(new Error(), { stack }, more);
  const cause = withStack('odd\n    at c (/app/c.js:1:1)');
  const error = withStack(
    'Error: top\nsecond\n    at a (/app/a.js:1:1)\n    at b (/app/node_modules/b.js:1:1)\n    at node:internal/x:1:1',
  );
  const out = terminal();
  loggerOn(out, { labels: false }).formatError(
    Object.defineProperties(error, {
      cause: { value: withStack('TypeError: below\n    at d (/d.js:1:1)') },
      errors: { value: [cause] },
    }),
  );
  const screen = await screenOf(out.take());
  t.strictSame(screen.slice(0, 6), [
    '<fg=1 bold|Error: top>',
    '<fg=1 bold|second>',
    '    at a (/app/a.js:1:1)',
    '<dim|    at b (/app/node_modules/b.js:1:1)>',
    '<dim|    at node:internal/x:1:1 {>',
    '<fg=1 bold|  [cause]: TypeError: below>',
  ]);
  t.strictSame(screen.slice(7, 9), ['  [errors]: [', '<fg=1 bold|    odd>']);
});

t.test("a standard stream's write works unbound", async (t) => {
  const out = terminal();
  const err = sink();
  const log = withStandardStreams(
    out,
    err,
    () => new Logger({ timeformat: false, labels: false, outputters: { out: out.write, err: err.write } }),
  );
  log.success('a');
  log.error('b');
  t.strictSame([out.take(), err.take()], ['\x1b[32ma\x1b[39m\n', 'b\n']);
});

t.test('on a Windows console a file writes text, since bytes would be read in its code page', async (t) => {
  const tty = require('node:tty');
  const stream = sink();
  t.intercept(process, 'platform', { value: 'win32' });
  t.intercept(tty, 'isatty', { value: (fd) => fd === 1 });
  t.intercept(tty, 'WriteStream', { value: new Proxy(Object, { construct: () => stream }) });
  file(1).write('\x1b[1mé\n');
  t.equal(stream.take(), 'é\n');
});
