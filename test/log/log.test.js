const assert = require('node:assert/strict');
const t = require('tap');
const { ansi } = require('../../lib/index.ts');
const {
  IdentityTransformer,
  JSONTransformer,
  Level,
  Logger,
  Mask,
  TextTransformer,
} = require('../../lib/log/index.ts');
const { SEQUENCE_PIECES, holds, textOf } = require('../helpers/property');
const { screenOf } = require('../helpers/screen');
const { setEnvironment, sink, terminal, withStandardStreams } = require('../helpers/streams');

const METHODS = ['error', 'warn', 'success', 'log', 'info', 'debug', 'verbose'];
const HOSTILE = textOf([...SEQUENCE_PIECES, '\n[ERROR] forged', '\x85', '\u2028', '"', '\\', '\ud800', '%s']);

setEnvironment();

/** A logger with no time whose entries all go to one stream. */
function loggerOn(stream, options) {
  return [new Logger({ timeformat: false, outputters: { out: stream, err: stream }, ...options }), stream.take];
}

function timeAt(t, zone, instant, timeformat) {
  process.env.TZ = zone;
  const { restore } = t.capture(Date, 'now', () => Date.parse(instant));
  const [logger, take] = loggerOn(sink(), { timeformat });
  logger.log('');
  restore();
  return take().slice(1, -3);
}

t.test('an entry is [time] [group] [LEVEL] message, with errors and warnings on stderr', async (t) => {
  const out = sink();
  const err = sink();
  const logger = withStandardStreams(out, err, () => new Logger({ group: 'server' }));
  for (const method of METHODS) t.equal(logger[method]('%s %d', ansi(method).red, 1), '%s %d');
  const entries = (stream) =>
    stream.take().replace(/^\[\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3}[+-]\d{4}\] \[server\] /gm, '');
  t.equal(entries(err), '[ERROR] error 1\n[WARN] warn 1\n');
  t.equal(entries(out), '[SUCCESS] success 1\nlog 1\n[INFO] info 1\n');
});

t.test('a level is a mask or a name, and a disabled one formats nothing', async (t) => {
  const enabledAt = (logLevel) => {
    const [logger] = loggerOn(sink(), { logLevel });
    const formatted = [];
    for (const method of METHODS) logger[method]('%s', { toString: () => formatted.push(method) });
    return formatted;
  };
  t.strictSame(enabledAt(Mask.ERROR | Mask.INFO), ['error', 'info']);
  t.strictSame(enabledAt('warn'), ['error', 'warn']);
  t.strictSame(enabledAt(Level.VERBOSE), METHODS);
  t.strictSame(enabledAt('SILENT'), []);
});

t.test('setOptions changes what it is given, announces a level, and refuses bad options whole', async (t) => {
  const [logger, take] = loggerOn(sink(), { group: 'a' });
  logger.setOptions({ logLevel: Mask.INFO | Mask.DEBUG });
  logger.setOptions({ group: null, labels: false });
  t.throws(() => logger.setOptions({ group: 'b', logLevel: 'loud' }), { name: 'TypeError', message: /not "loud"/ });
  t.throws(() => logger.setOptions({ logLevel: 128 }), RangeError);
  for (const bad of [{ timeformat: 1 }, { transformer: {} }, { outputters: { out: 1 } }, { group: 1 }]) {
    t.throws(() => logger.setOptions({ logLevel: 'silent', ...bad }), TypeError);
  }
  logger.debug.call(undefined, 'x');
  t.equal(take(), '[a] [INFO] Log levels enabled: INFO, DEBUG\nx\n');
});

t.test('AnsiLogger is another name for Logger', async (t) => {
  t.equal(require('../../lib/log/index.ts').AnsiLogger, Logger);
});

t.test('time tokens', async (t) => {
  t.equal(timeAt(t, 'Asia/Kolkata', '2026-03-04T00:06:07.089Z', undefined), '2026-03-04 05:36:07.089+0530');
  t.equal(
    timeAt(t, 'America/St_Johns', '2026-01-05T15:35:07.289Z', 'ddd dddd MMM MMMM D/M/YY [at] h:m:s hh A a Z S SS X x'),
    'Mon Monday Jan January 5/1/26 at 12:5:7 12 PM pm -03:30 2 28 1767627307 1767627307289',
  );
  t.equal(timeAt(t, 'UTC', '2026-01-05T01:00:00Z', 'H A a ZZ'), '1 AM am +0000');
  t.equal(
    timeAt(t, 'UTC', '2026-01-05T01:00:00Z', (date) => date instanceof Date),
    'true',
  );
});

t.test('each stream gets its own colours', async (t) => {
  const out = terminal();
  const err = sink();
  const logger = new Logger({ group: 'g', timeformat: '[t]', outputters: { out, err } });
  logger.info('a %s b\nc', ansi('x').red.link('u'));
  logger.error('\x1b[1ma', ansi('x').red);
  const text = out.take();
  t.match(text, '\x1b]8;;u');
  t.strictSame(await screenOf(text.replace(/\x1b\]8;;u?\x1b\\/g, '')), [
    '[<fg=6|t>] [<bold|g>] [<fg=4|INFO>] <fg=4|a ><fg=1|x><fg=4| b>',
    '  <fg=4|c>',
  ]);
  t.equal(err.take(), '[t] [g] [ERROR] a x\n');
});

t.test('the options of TextTransformer', async (t) => {
  const infoOn = (stream, options) => {
    const [logger, take] = loggerOn(stream, { labels: false, transformer: new TextTransformer(options) });
    logger.info('x');
    return take();
  };
  const green = '\x1b[32mx\x1b[39m\n';
  t.equal(infoOn(terminal(), { colors: false }), 'x\n');
  t.equal(infoOn(sink(), { forceColors: true, colorMap: { INFO: 'green', TIME: undefined } }), green);
  t.equal(infoOn(terminal(), { colors: { INFO: (text) => ansi(text).green } }), green);
  t.equal(infoOn(sink(), { colorMap: { INFO: (text) => `\x1b[32m${text}` } }), 'x\n');
  t.throws(() => new TextTransformer({ colorMap: { NOTICE: 'red' } }), { message: /not "NOTICE"/ });

  const alone = (levelText) =>
    new TextTransformer().format({ levelText, levelNumeric: Mask[levelText], message: '\r' });
  withStandardStreams(sink(), terminal(), () => {
    t.equal(alone('INFO'), '[INFO] \\x0d\n');
    t.match(alone('WARN'), '\x1b[31m');
  });
});

t.test('a message cannot forge an entry', async (t) => {
  const [logger, take] = loggerOn(terminal());
  logger.log('a\r\n[ERROR] b\r\x1b[2K\x1b]8;;u\x07\u2028');
  t.equal(take(), 'a\n  [ERROR] b\\x0d\\x1b[2K\\x1b]8;;u\\x07\\u2028\n');
  holds(t, [HOSTILE, HOSTILE, HOSTILE], (group, message, argument) => {
    logger.setOptions({ group });
    logger.info(message, ansi(argument).bold, argument);
    const text = take().replace(/(?:\x1b\[|\x9b)[\d:;]*m/g, '');
    assert.doesNotMatch(text.slice(0, -1), /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028]|\n(?! {2})/);
  });
});

t.test('a JSON entry is one valid line with no codes, whatever is in it', async (t) => {
  const [logger, take] = loggerOn(terminal(), { group: 'g', transformer: new JSONTransformer() });
  const messageOf = (...args) => {
    logger.info(...args);
    const line = take();
    assert.match(line, /^[^\0-\x1f\x7f-\x9f\u2028]+\n$/);
    return JSON.parse(line).message;
  };
  logger.warn('%s\x1b[1m', ansi('x').red);
  t.equal(take(), '{"group":"g","levelNumeric":2,"levelText":"WARN","message":"x","timestamp":null}\n');
  const cycle = { big: 1n };
  cycle.self = cycle;
  t.equal(messageOf(cycle), '<ref *1> { big: 1n, self: [Circular *1] }');
  t.equal(messageOf('a %j', 1n), 'a 1n');
  t.equal(messageOf('a %j', ansi(1n).red), 'a %j 1n');
  t.match(messageOf(new Error('boom')), /^Error: boom\n {4}at /);
  holds(t, [HOSTILE, HOSTILE], (...args) => assert.doesNotMatch(messageOf(...args), /[\x1b\x9b]/));
});

t.test('JSONTransformer also takes entries that others have added to', async (t) => {
  const transformer = new JSONTransformer();
  const data = { big: 1n, error: Object.assign(new Error('a', { cause: 'b' }), { code: 7 }) };
  data.self = data;
  const parse = () => JSON.parse(transformer.format({ data, none: undefined }));
  t.match(parse(), {
    data: { big: '1', error: { message: 'a', cause: 'b', code: 7 }, self: '[Circular]' },
    none: null,
  });
  data.big = 2n;
  t.equal(parse().data.big, '2');
});

t.test('IdentityTransformer hands plain entries to an outputter function', async (t) => {
  const out = t.captureFn(() => {});
  new Logger({ transformer: new IdentityTransformer(), timeformat: '[now]', outputters: { out } }).info(ansi('x').red);
  t.strictSame(out.args(), [[{ group: null, levelNumeric: 16, levelText: 'INFO', message: 'x', timestamp: 'now' }]]);
});

t.test('print, formatTypes and formatError', async (t) => {
  const [logger, take] = loggerOn(terminal(), { labels: false });
  logger.print('50%s', undefined, 'green', (text) => ansi(text).underline);
  logger.print('hidden', Mask.DEBUG);
  logger.print('hidden', 'silent');
  logger.print('x', Level.INFO);
  t.strictSame(await screenOf(take()), ['<fg=2 underline|50%s>', '<fg=4|x>']);

  t.equal(logger.formatTypes({ a: { b: {} }, c: [1] }, 2, 0), '  { a: [Object], c: [Array] }');
  t.strictSame([logger.formatTypes('a\nb', 1), logger.formatTypes([1])], [' a\n b', '[ 1 ]']);

  const [plain, takePlain] = loggerOn(sink());
  const root = Object.assign(new Error('root'), { code: 'E_ROOT' });
  plain.formatError([1, 2, 3, 4].reduce((cause, depth) => new Error(`wrap ${depth}`, { cause }), root));
  t.match(takePlain(), /^\[ERROR\] Error: wrap 4\n.*\[cause\]: Error: root.*E_ROOT/s);
  plain.formatError('text');
  t.equal(takePlain(), '[ERROR] text\n');
});

t.test('formatError reaches every cause and member', async (t) => {
  const [logger, take] = loggerOn(sink());
  const chain = (message) => [1, 2, 3].reduce((cause) => new Error('wrap', { cause }), new Error(message));
  const members = Array.from({ length: 120 }, (_, index) => new Error(`member ${index}`));
  const error = new AggregateError([chain('first root'), ...members], 'all', {
    cause: new AggregateError([chain('second root')]),
  });
  members[0].cause = error;
  logger.formatError(error);
  const text = take();
  for (const part of ['first root', 'second root', 'member 119', 'Circular']) t.ok(text.includes(part), part);
  t.notMatch(text, /\[(?:Error|Array)\]/);
});

t.test("print's colour takes the place of the level's", async (t) => {
  const [logger, take] = loggerOn(terminal());
  logger.print('disk full', Mask.ERROR, 'red');
  t.match((await screenOf(take()))[0], /\] <fg=1\|disk full>$/);
});

t.test("a text transformer takes a label of the caller's own, and a message that is no string", async (t) => {
  const entry = { group: null, timestamp: null, levelNumeric: Mask.INFO, levelText: 'NOTE', message: null };
  const format = (changes, level) => new TextTransformer().format({ ...entry, ...changes }, { level, labels: true });
  t.equal(format({}, 0), '[NOTE] null\n');
  t.equal(format({}, 1), format({ levelText: 'INFO' }, 1).replace('INFO', 'NOTE'));
  t.equal(format({ levelText: 'TIME\x07', levelNumeric: 0 }, 0), '[TIME\\x07] null\n');
});
