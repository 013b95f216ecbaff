const assert = require('node:assert/strict');
const util = require('node:util');
const fc = require('fast-check');
const t = require('tap');
const { ansi, format, strip } = require('../../../lib/index.ts');
const { holds, textOf } = require('../../helpers/property');
const { screenOf } = require('../../helpers/screen');
const { setEnvironment } = require('../../helpers/streams');

setEnvironment();

function outcome(work) {
  try {
    return work();
  } catch (error) {
    return error.name;
  }
}

t.test('with the codes stripped, the output is that of util.format', async (t) => {
  const formats = textOf(['%s', '%d', '%i', '%f', '%j', '%o', '%O', '%c', '%%', '%', '%x', 's', ' ', '\n'], 6);
  const special = [
    Symbol('s'),
    new Error('e'),
    -0,
    1e21,
    1234567,
    () => {},
    class A {},
    new Date(0),
    new Map([[1, 2]]),
  ];
  const values = fc.oneof(
    formats,
    fc.anything({ withBigInt: true, withNullPrototype: true, withBoxedValues: true, maxDepth: 1 }),
    fc.constantFrom(...special, { toString: () => 'own %s' }),
  );
  const dressed = (arbitrary) => fc.tuple(arbitrary, fc.nat(3));
  const dress = ([value, how]) => [value, ansi(value), ansi(value).red.bold, ansi(ansi(value).dim).bgBlue][how];
  holds(
    t,
    [dressed(fc.oneof(formats, formats, values)), fc.array(dressed(values), { maxLength: 4 })],
    (first, rest) => {
      const args = [first, ...rest];
      assert.equal(
        outcome(() => strip(format(() => true, ...args.map(dress)))),
        outcome(() => util.format(...args.map(([value]) => value))),
      );
    },
    5000,
  );
});

t.test('a wrapped format resumes after each argument, and the extra ones stand apart', async (t) => {
  t.strictSame(
    await screenOf(format(ansi('a %s b %d').red, ansi('x').green, 1, ansi('y').inverse, ansi('z').inverse)),
    ['<fg=1|a ><fg=2|x><fg=1| b 1> <inverse|y> <inverse|z>'],
  );
  t.equal(format(ansi('\x07%s').safe, '\x1b[2J', '\x07'), '\\x07\\x1b[2J \x07');
});

t.test('a styled object is drawn in that style alone', async (t) => {
  t.equal(format(ansi({ n: 1, s: ansi('x').blue }).red), "\x1b[31m{ n: 1, s: 'x' }\x1b[39m");
});

t.test('%j marks only a reference back as circular', async (t) => {
  const twice = { n: 1 };
  const value = { a: twice, b: [twice] };
  value.b.push(value);
  t.equal(strip(format('%j', ansi(value).red)), '{"a":{"n":1},"b":[{"n":1},"[Circular]"]}');
});

t.test('data is never a format', async (t) => {
  t.equal(strip(format('%s', ansi('100%d').red, 1)), '100%d 1');
  t.equal(strip(format(ansi`${'%d'}`, 1)), '%d 1');
  t.equal(strip(format('%j %d', ansi`a${ansi(1).red}`, ansi`${4}2`)), '"a1" 42');
});

t.test('numbers follow the default options of inspect', async (t) => {
  util.inspect.defaultOptions.numericSeparator = true;
  t.teardown(() => {
    util.inspect.defaultOptions.numericSeparator = false;
  });
  t.equal(format('%d', ansi(1234567)), util.format('%d', 1234567));
});

t.test('an unwrapped argument after a safe one is left as it is', async (t) => {
  t.equal(format('%s%s', ansi('\x07').safe, '\x07'), '\\x07\x07');
});

t.test('a revoked proxy prints as it does in util.format', async (t) => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  t.equal(format(proxy, ansi(1)), util.format(proxy, 1));
  t.equal(format(ansi(proxy)), util.format(proxy));
});

t.test('format colours unless its test says no', async (t) => {
  t.equal(format('%s', ansi('x').red), '\x1b[31mx\x1b[39m');
  t.equal(
    format(() => false, '%s', ansi('x').red),
    'x',
  );
  t.equal(format(), '');
});
