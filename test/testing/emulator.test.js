/** The terminal against xterm.js, on all that the package writes. */
const assert = require('node:assert/strict');
const fc = require('fast-check');
const t = require('tap');
const { box, table } = require('../../lib/blocks/index.ts');
const { clear, cursor, terminal: codes } = require('../../lib/control/index.ts');
const { ansi, render, write } = require('../../lib/index.ts');
const { createMarkdownStream } = require('../../lib/markdown/index.ts');
const { markup } = require('../../lib/markup/index.ts');
const { createLive, createStatus, createTasks } = require('../../lib/status/index.ts');
const { createTerminal } = require('../../lib/testing/index.ts');
const { MARKDOWN } = require('../helpers/markdown');
const { seeded, textOf } = require('../helpers/property');
const { emulate } = require('../helpers/screen');

const SIZE = fc.record({ columns: fc.integer({ min: 6, max: 30 }), rows: fc.integer({ min: 2, max: 9 }) });
const WORDS = textOf(['a', 'word ', '日本', '{', '\\', ' ', '\n', '\t'], 14);
const SPEC = fc.constantFrom(
  'none',
  'red',
  'bold.dim',
  '#f80.bgBlue',
  '208.italic',
  'underline.strike',
  'inverse',
  'error',
);

/** What xterm.js shows in each cell that is not blank, row by row. */
async function cellsIn(bytes, size) {
  const { active } = (await emulate(bytes, size)).buffer;
  const rows = Array.from({ length: active.length }, (_, row) => active.getLine(row));
  const flags = ['Bold', 'Dim', 'Italic', 'Underline', 'Inverse', 'Strikethrough'];
  const lookOf = (cell) => [cell.getFgColor(), cell.getBgColor(), ...flags.map((name) => Boolean(cell[`is${name}`]()))];
  const cells = rows.flatMap((line, row) =>
    Array.from({ length: size.columns }, (_, column) => [row, column, line.getCell(column)])
      .filter(([, , cell]) => cell.getChars().trim() !== '')
      .map(([, column, cell]) => [row, column, cell.getChars(), ...lookOf(cell)].join()),
  );
  return {
    text: rows
      .map((line) => line.translateToString().trimEnd())
      .join('\n')
      .trimEnd(),
    cells,
  };
}

/** The markup is right if drawing it gives the cells that the output gave. */
async function compare(terminal) {
  const [text, marked] = [terminal.text(), terminal.markup()];
  const expected = await cellsIn(terminal.output, terminal);
  assert.equal(text, expected.text);
  assert.deepEqual((await cellsIn(render(markup(marked), 3), terminal)).cells, expected.cells);
}

const check = (property) => fc.assert(property, seeded(200));

t.test('styled text, blocks, statuses, tasks, views and Markdown', async (t) => {
  const ACTIONS = {
    line: ({ stream }, text, spec) => write(stream, '%s\n', ansi(text).color(spec).link('https://a.test')),
    part: ({ stream }, text) => stream.write(text),
    block: ({ stream }, text, spec) => write(stream, '%s\n', box(table([[text, 1]]), { style: spec })),
    status: ({ status }, text, spec) => status.update(ansi(text).color(spec)),
    task: ({ tasks }, text) => tasks.add(text, { total: 3 }).output().write(text),
    ended: ({ tasks }, text) => tasks.add('a').fail(text),
    view: ({ live }, text, spec) => live.update(ansi(text).color(spec)),
    done: ({ live }) => live.done(),
    // xterm.js measures emoji by an older Unicode.
    markdown: ({ markdown }, _text, _spec, source) => markdown.write(source.replaceAll('😀', '')),
    wait: ({ stream }) => stream.advance(250),
    read: ({ stream }) => stream.text(),
  };
  const step = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), WORDS, SPEC, MARKDOWN);
  await t.resolves(
    check(
      fc.asyncProperty(SIZE, fc.array(step), (size, steps) => {
        const options = { stream: createTerminal({ ...size, links: false }) };
        const [status, tasks, live, markdown] = [createStatus, createTasks, createLive, createMarkdownStream].map(
          (make) => make(options),
        );
        for (const [action, ...values] of steps)
          ACTIONS[action]({ ...options, status, tasks, live, markdown }, ...values);
        return compare(options.stream);
      }),
    ),
  );
});

t.test('the codes of ttytint/control', async (t) => {
  const moves = [
    cursor.up(2),
    cursor.down(2),
    cursor.left(3),
    cursor.right(3),
    cursor.home,
    cursor.move(2, -1),
    `${cursor.save}ab${cursor.restore}`,
  ];
  const others = [
    ...Object.values(clear),
    codes.scrollUp(1),
    codes.scrollDown(2),
    codes.reset,
    codes.clear,
    codes.beep,
    '\x1b[3J',
  ];
  const pieces = fc.array(fc.constantFrom('abc', 'de\n', '\n\n', '\r', ...moves, ...others), {
    maxLength: 20,
    size: 'max',
  });
  await t.resolves(
    check(
      fc.asyncProperty(fc.integer({ min: 2, max: 6 }), pieces, (rows, texts) => {
        const terminal = createTerminal({ rows });
        for (const [index, text] of texts.entries()) if (terminal.write(text) && index % 3 === 0) terminal.text();
        return compare(terminal);
      }),
    ),
  );
});
