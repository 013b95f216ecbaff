const { finished } = require('node:stream/promises');
const t = require('tap');
const { box, block } = require('../../lib/blocks/index.ts');
const { render } = require('../../lib/index.ts');
const { createMarkdownStream, markdown } = require('../../lib/markdown/index.ts');
const { sink } = require('../helpers/streams');

const FENCE = '```mermaid\na --> b\n```';
const drawn = (mermaid, text = FENCE, options = {}) => render(markdown(text, { fences: { mermaid }, ...options }), 0);

t.test("a complete fence is drawn by the program's function, once, and wherever it stands", async (t) => {
  const mermaid = t.captureFn((source) => box(source, { border: 'ascii' }));
  const text = `- a\n\n  \`\`\`Mermaid title\n  a --> b\n  \`\`\`\n\n\`\`\`constructor\nc\n\`\`\``;
  const value = markdown(text, { fences: { mermaid } });
  t.equal(render(value, 0), '• a\n\n  +---------+\n  | a --> b |\n  +---------+\n\n```constructor\nc\n```');
  render(box(value), { columns: 30 });
  t.strictSame(mermaid.args(), [['a --> b']]);
});

t.test('it shows as code if it is incomplete, or if the function throws or gives nothing', async (t) => {
  const fail = () => JSON.parse('{');
  for (const mermaid of [fail, () => undefined, () => null, () => block(fail)]) t.equal(drawn(mermaid), FENCE);
  const start = FENCE.slice(0, -3);
  t.equal(
    drawn(() => 'drawn', start),
    FENCE,
  );
  t.equal(
    drawn(() => 'drawn', start, { partial: true }),
    start.trimEnd(),
  );
  t.throws(() => drawn(async () => ''), {
    message: /^The result of fences.mermaid must be a string or a styled value/,
  });
  t.throws(() => drawn('x'), { message: /^fences.mermaid must be a function/ });
});

t.test('its result is untrusted content', async (t) => {
  t.equal(
    drawn(() => 'a\x1b[2J\n'),
    'a\\x1b[2J',
  );
  t.equal(render(markdown('```m\n\x1b[8ma\n```', { fences: { m: String } }), 3), '\\x1b[8ma');
});

t.test('a stream holds the fence until it is complete', async (t) => {
  const stream = sink();
  const writable = createMarkdownStream({ stream, fences: { mermaid: (source) => source.toUpperCase() } });
  writable.write('text\n```mermaid\na\nb\n');
  t.equal(stream.take(), 'text\n');
  writable.write('```\n');
  t.equal(stream.take(), '\nA\nB\n');
  await finished(writable.end('```js\nc\n```'));
  t.equal(stream.take(), '\n```js\nc\n```\n');
});
