const assert = require('node:assert/strict');
const { Writable } = require('node:stream');
const { finished, pipeline } = require('node:stream/promises');
const fc = require('fast-check');
const t = require('tap');
const { render } = require('../../lib/index.ts');
const { createMarkdownStream, markdown } = require('../../lib/markdown/index.ts');
const { Painter } = require('../../lib/markdown/draw/painter.ts');
const { Feed } = require('../../lib/markdown/stream/feed.ts');
const { createTasks } = require('../../lib/status/index.ts');
const { CANVASES } = require('../../lib/core/text/canvas.ts');
const { capture } = require('../../lib/testing/index.ts');
const { MARKDOWN } = require('../helpers/markdown');
const { seeded, textOf } = require('../helpers/property');
const { emulate, rowsOf, screenOf, steady } = require('../helpers/screen');
const { setEnvironment, sink, terminal } = require('../helpers/streams');
const { exitSince } = require('../helpers/tasks');
const { until } = require('../helpers/until');

t.beforeEach(() => setEnvironment({ NO_COLOR: '1' }));

/** A Markdown stream with all that it has sent. `show` writes a piece, and gives the screen. */
function useStream(t, stream = terminal(), options = {}) {
  const writable = createMarkdownStream({ stream, frequency: 0, ...options });
  let bytes = '';
  const sent = () => (bytes += stream.take());
  const show = (piece) => {
    writable.write(piece);
    return screenOf(sent(), stream);
  };
  t.teardown(() => writable.destroy());
  return { writable, stream, sent, show };
}

t.test('however the bytes are cut, the screen and a file end as for the whole text', async (t) => {
  setEnvironment();
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  const property = fc.asyncProperty(MARKDOWN, sizes, fc.constantFrom(2, 5, 24), async (text, cuts, rows) => {
    const bytes = Buffer.from(text);
    const pieces = [];
    for (let at = 0; at < bytes.length; ) pieces.push(bytes.subarray(at, (at += cuts[pieces.length % cuts.length])));
    const screen = terminal({ columns: 24, rows });
    const file = sink();
    for (const stream of [screen, file]) await pipeline(pieces, createMarkdownStream({ stream, frequency: 0 }));
    assert.deepEqual(await screenOf(screen.take(), screen), await screenOf(render(markdown(text), screen), screen));
    assert.equal(file.take().replace(/\n$/, ''), render(markdown(text), file));
  });
  await t.resolves(fc.assert(property, seeded(400)));
});

t.test('in a pipe, each part is appended as soon as it is finished', async (t) => {
  const { writable, stream } = useStream(t, sink());
  for (const [piece, output] of [
    ['---\na: 1\n', ''],
    ['---\n# Ti', '```yaml\na: 1\n```\n'],
    ['tle\ntext\r', '\n# Title\n'],
    ['\nmore\n\n', '\ntext more\n'],
    ['1. a\n1. b\n', '\n1. a\n'],
    ['1. c\n   ```\n   d\n', '2. b\n3. c\n   ```\n   d\n'],
    ['   ```\n\ud83d', '   ```\n'],
    ['\ude00\n\n', '\n😀\n'],
  ]) {
    writable.write(piece);
    t.equal(stream.take(), output, JSON.stringify(piece));
  }
  writable.end('6869', 'hex');
  await finished(writable);
  t.equal(stream.take(), '\nhi\n');
});

t.test('it holds only the tail of a long list or code block', async (t) => {
  for (const [start, line] of [
    ['', '- item\n'],
    ['```\n', 'code\n'],
    ['> ```\n', '> code\n'],
    ['', '    code\n'],
    ['', 'text\n\n'],
  ]) {
    const feed = new Feed(new Painter(true));
    for (const piece of [start, ...Array(50).fill(line)]) {
      feed.push(piece);
      feed.take(() => CANVASES[0], false);
    }
    t.ok(feed.size < 30, line);
  }
});

t.test('open marks do not flash', async (t) => {
  for (const [text, row] of [
    ['a **b', 'a b'],
    ['a ***b* c*', 'a b c'],
    ['a **b** _c', 'a b c'],
    ['a **', 'a'],
    ['2*3 a_b * c', '2*3 a_b * c'],
    ['a `b', 'a `b`'],
    ['a `', 'a'],
    ['`[` a', '`[` a'],
    ['# a [b', '# a b'],
    ['a ![`b`](https://a.te', 'a `b`'],
    ['a <https://a.te', 'a'],
    ['a\n-', 'a'],
    ['```\na\n``', 'a'],
    ['---\na: 1\nb', '```'],
    ['a\ud83d', 'a'],
  ])
    t.equal((await useStream(t).show(text)).at(-1), row, text);
  t.equal((await useStream(t).show('a|b\n-|-\n|**c')).at(-2), '│ c │   │');
  setEnvironment();
  t.strictSame(await useStream(t).show('a **b `c'), ['a <bold|b ><fg=5 bold|c>']);
  const { show } = useStream(t);
  await show('```python\n"""a\n');
  t.equal((await show('b""" if')).at(-1), '<fg=2|b"""> <fg=12|if>');
  t.equal((await show('\n```\n```js\n/*\n*/ if')).at(-1), '<dim|*/> <fg=12|if>');
});

t.test('the tail is never taller than the terminal, stands above tasks, and below other output', async (t) => {
  const { show, stream } = useStream(t, terminal({ columns: 20, rows: 6 }));
  const task = createTasks({ stream, frequency: 0 }).add('work');
  await show('first\n\n');
  await show('word '.repeat(28));
  stream.write('logged\n');
  const line = 'word word word word';
  t.strictSame(steady(await show('end')), ['first', 'logged', '… 6 more rows', line, line, 'end', '* work']);
  task.done();
});

t.test('a reference that is defined after its use was printed still shows its address', async (t) => {
  const { writable, sent } = useStream(t, sink());
  for (const piece of ['[a]: /a\n\n', 'x\n\n', '[a] [b]\n\n', '[b]: /b\n[c]: /c\n']) writable.write(piece);
  t.equal(sent(), 'x\n\na (/a) [b]\n\n[b]: /b\n');
  writable.write(`\n${Array.from({ length: 10_002 }, (_, label) => `[${label}] `).join('')}\n\n`);
  writable.write('[10001]: /last\n\n');
  t.match(sent(), /\[10001\]: \/last\n$/);
});

t.test('a long tail is drawn again after a while, and one that is too long is refused', async (t) => {
  const { writable, sent } = useStream(t, sink(), { frequency: 1 });
  writable.write('word '.repeat(2000));
  writable.write('end\n\n');
  await until(() => sent().endsWith('end\n'));
  writable.write('a'.repeat(5_000_001));
  await t.rejects(finished(writable), /One block of the Markdown text is too large/);
  t.ok(sent().endsWith('aaa\n'));
  const huge = `[a]: /${'b'.repeat(60_000)}\n\n${'[a] '.repeat(2000)}`;
  for (const stream of [sink(), terminal()])
    await t.rejects(pipeline([huge], createMarkdownStream({ stream })), /too large to draw/);
  const broken = useStream(t, sink()).writable;
  broken.write(huge);
  await t.rejects(finished(broken.destroy()), /too large to draw/);
});

t.test('it waits for a slow stream, and an exit loses nothing that waits', async (t) => {
  const written = [];
  const waiting = [];
  const write = (text, _, done) => written.push(String(text)) && waiting.push(done);
  const listeners = process.listeners('exit');
  const writable = createMarkdownStream({ stream: new Writable({ highWaterMark: 1, write }) });
  for (const piece of ['# a\n', 'b ', Buffer.from('c')]) writable.write(piece);
  t.strictSame([written, writable.writableLength], [['# a\n'], 7]);
  exitSince(listeners);
  writable.end();
  await until(() => waiting.pop()?.() || writable.writableFinished);
  t.equal(written.join(''), '# a\n\nb c\n');
});

t.test('an error of the source or of the stream loses no text, and is passed on', async (t) => {
  const stream = sink();
  async function* failing() {
    yield 'half a sent';
    throw new Error('offline');
  }
  await t.rejects(pipeline(failing, createMarkdownStream({ stream })), /offline/);
  t.equal(stream.take(), 'half a sent\n');
  const full = new Writable({ highWaterMark: 1, write: (_text, _, done) => done(new Error('disk full')) });
  await t.rejects(pipeline(['# a\n', '# b\n'], createMarkdownStream({ stream: full })), /disk full/);
  t.throws(() => createMarkdownStream({ colums: 1 }), /Unknown option "colums"/);
});

t.test('a signal that the program handles prints a tail that is on no screen', async (t) => {
  const file = useStream(t, sink());
  const screen = useStream(t);
  for (const { writable } of [file, screen]) writable.write('a');
  process.removeAllListeners('SIGHUP').on('SIGHUP', () => {});
  Object.assign(globalThis[Symbol.for('signal-exit emitter')] ?? {}, { count: 0 });
  useStream(t).writable.write('listens again');
  process.emit('SIGHUP', 'SIGHUP');
  t.strictSame([file.sent(), await screen.show('b')], ['a\n', ['ab']]);
});

t.test('it draws on stdout unless told otherwise', async (t) => {
  const { stdout } = await capture(() => pipeline(['**a', '**'], createMarkdownStream()), { stdout: {} });
  t.equal(stdout.markup(), '{bold a}');
});

const WORDS = Array.from({ length: 220 }, (_, index) => `w${index}`).join(' ');

t.test(
  'no row of a long paragraph is printed too early, before a blank row or a mark that is still open',
  async (t) => {
    for (const pieces of [`${WORDS}\\\n\\\n${WORDS}`.split(/(?= )/), [`${WORDS}\n-`, ' item']]) {
      const { writable, show, stream } = useStream(t, terminal({ rows: 50 }));
      for (const piece of pieces.slice(0, -1)) writable.write(piece);
      t.strictSame(await show(pieces.at(-1)), await screenOf(render(markdown(pieces.join('')), stream), stream));
    }
  },
);

t.test('a long paragraph is printed row by row, so a narrower terminal shows no word twice', async (t) => {
  const { writable, stream, sent } = useStream(t);
  for (const word of WORDS.split(/(?= )/)) writable.write(word);
  const screen = await emulate(sent());
  screen.resize(60, 24);
  stream.columns = 60;
  stream.emit('resize');
  await finished(writable.end(' end'));
  await new Promise((resolve) => screen.write(stream.take(), resolve));
  t.equal(rowsOf(screen).join('').replaceAll(' ', ''), `${WORDS} end`.replaceAll(' ', ''));
});

t.test('whatever follows those rows, the screen ends as for the whole text', async (t) => {
  setEnvironment();
  const words = ['some plain words '.repeat(6), 'and more of them, '.repeat(9), '长句子没有空格，'.repeat(9)];
  const marks = [
    '*',
    '**',
    '`',
    '_',
    ' ',
    '\n',
    '\n\n',
    '  \n',
    '<br><br>',
    '<b>',
    '</b>',
    ' $x^2 ',
    'y$ ',
    '$$',
    ' \\(a^b ',
    '\\)',
    '[a]',
    '](u)',
    '\n\n[a]: u\n',
    '"',
    ' | ',
    '\n-|-\n',
  ];
  const blocks = [
    '\n===\n',
    '\n---\n',
    '\n- ',
    '\n> ',
    '\n```\n',
    '**bold words** ',
    'https://example.com/a ',
    '---\na: ',
  ];
  const text = textOf([...words, ...words, ...words, ...words, ...marks, ...blocks], 14);
  const property = fc.asyncProperty(text, fc.integer({ min: 3, max: 50 }), async (given, size) => {
    // A definition after its use is the one thing that a stream shows otherwise.
    const source = given.includes('[a]:') ? `[a]: u\n${given}` : given;
    const screen = terminal({ columns: 30 });
    await pipeline(
      source.match(new RegExp(`.{1,${size}}`, 'gs')) ?? [],
      createMarkdownStream({ stream: screen, frequency: 0 }),
    );
    assert.deepEqual(await screenOf(screen.take(), screen), await screenOf(render(markdown(source), screen), screen));
  });
  await t.resolves(fc.assert(property, seeded(250)));
});

t.test('a fault in drawing the tail is not hidden', async (t) => {
  const { writable } = useStream(t);
  const preview = t.intercept(Feed.prototype, 'preview', { value: () => JSON.parse('{') });
  writable.write('a');
  preview.restore();
  await t.rejects(finished(writable), SyntaxError);
});

t.test('the parts of a block of HTML are printed once, wherever it stands', async (t) => {
  const text = `${'a\n\n'.repeat(9)}<p>b</p><p>c</p><p>d</p>\n\ne\n`;
  const { writable, sent } = useStream(t, sink());
  writable.write(text.slice(0, -2));
  await finished(writable.end('\ne\n'));
  t.equal(sent(), `${markdown(text)}\n`);
});

t.test('with a prefix, kept breaks and a highlighter, it still ends as the whole text', async (t) => {
  setEnvironment();
  const highlight = (source) => `\x1b[3${1 + (source.length % 6)}m${source}`;
  const options = { prefix: '● ', breaks: true, highlight };
  const property = fc.asyncProperty(MARKDOWN, async (given) => {
    const text = `${WORDS.slice(0, 300)} ${given}`;
    const screen = terminal({ columns: 24 });
    await pipeline(text.match(/.{1,7}/gsu), createMarkdownStream({ stream: screen, frequency: 0, ...options }));
    assert.deepEqual(
      await screenOf(screen.take(), screen),
      await screenOf(render(markdown(text, options), screen), screen),
    );
  });
  await t.resolves(fc.assert(property, seeded(100)));
});

t.test('a long line of what may be front matter is not printed as a paragraph', async (t) => {
  const { createTerminal } = require('../../lib/testing/index.ts');
  const text = `---\ntitle: ${'some words '.repeat(200)}\n---\n`;
  const terminal = createTerminal({ level: 0, rows: 200 });
  const stream = createMarkdownStream({ stream: terminal, frequency: 0 });
  for (const piece of text.match(/.{1,50}/gs)) stream.write(piece);
  await new Promise((resolve) => stream.end(resolve));
  const whole = createTerminal({ level: 0 });
  whole.write(render(markdown(text), whole));
  t.equal(terminal.text(), whole.text());
});

t.test('a long last line with a bar is not printed as text, since it may be the head of a table', async (t) => {
  const text = `${'word '.repeat(60)}\nname | ${'long title '.repeat(30)}\n-|-\n`;
  const screen = terminal({ columns: 30 });
  await pipeline(text.match(/.{1,9}/gs), createMarkdownStream({ stream: screen, frequency: 0 }));
  t.strictSame(await screenOf(screen.take(), screen), await screenOf(render(markdown(text), screen), screen));
});
