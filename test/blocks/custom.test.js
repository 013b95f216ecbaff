const t = require('tap');
const { block, box } = require('../../lib/blocks/index.ts');
const { ansi, render } = require('../../lib/index.ts');
const { setEnvironment } = require('../helpers/streams');

setEnvironment();

const lines = (value, columns, more) => render(value, { level: 0, columns, ...more }).split('\n');

t.test('a block of your own knows its width, nests, and cannot overflow', async (t) => {
  const bar = block((room, { unicode }) => [ansi((unicode ? '━' : '=').repeat(room)).red, 'a\x1b[2J']);
  t.strictSame(lines(box(bar), 12, { unicode: false }).slice(1, -1), ['| ======== |', '| a\\x1b[2J |']);
  t.equal(lines(bar)[0].length, 80);
  t.strictSame(
    lines(
      block(() => 'one two'),
      4,
    ),
    ['one', 'two'],
  );
  t.strictSame(
    lines(
      block((_, target) => ansi(`${target.columns} ${target.background}`)),
      Infinity,
      { background: 'light' },
    ),
    ['Infinity light'],
  );
  t.throws(() => block('a'), { message: /^draw must be/ });
  t.throws(() => String(block(() => {})), { message: /^The lines of a block must be/ });
});

t.test('block can be passed to map', async (t) => {
  t.strictSame([() => 'a', () => 'b'].map(block).map(String), ['a', 'b']);
});
