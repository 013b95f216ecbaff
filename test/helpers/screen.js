const { Terminal } = require('@xterm/headless');

const ATTRIBUTES = ['Bold', 'Dim', 'Italic', 'Underline', 'Blink', 'Inverse', 'Invisible', 'Strikethrough', 'Overline'];

function colorOf(cell, layer) {
  if (cell[`is${layer}Default`]()) return [];
  const color = cell[`get${layer}Color`]();
  return [`${layer.toLowerCase()}=${cell[`is${layer}RGB`]() ? `#${color.toString(16).padStart(6, '0')}` : color}`];
}

function lookOf(cell) {
  if (cell.isAttributeDefault()) return '';
  const attributes = ATTRIBUTES.filter((name) => cell[`is${name}`]()).map((name) => name.toLowerCase());
  return [...colorOf(cell, 'Fg'), ...colorOf(cell, 'Bg'), ...attributes].join(' ');
}

/** A row with its styled runs spelled out, as in `plain <fg=1 bold|red>`. */
function describeRow(line) {
  const runs = [];
  for (let column = 0; column < line.length; column++) {
    const cell = line.getCell(column);
    if (cell.getWidth() === 0) continue;
    const look = lookOf(cell);
    if (runs.at(-1)?.look !== look) runs.push({ look, text: '' });
    runs.at(-1).text += cell.getChars() || ' ';
  }
  return runs
    .map(({ look, text }) => (look ? `<${look}|${text}>` : text))
    .join('')
    .trimEnd();
}

/** A terminal emulator that has been sent `bytes`. */
async function emulate(bytes, { columns = 80, rows = 24 } = {}) {
  const terminal = new Terminal({ cols: columns, rows, convertEol: true, allowProposedApi: true, logLevel: 'off' });
  await new Promise((resolve) => terminal.write(bytes, resolve));
  return terminal;
}

function rowsOf(terminal) {
  const { active } = terminal.buffer;
  const rows = Array.from({ length: active.length }, (_, row) => describeRow(active.getLine(row)));
  while (rows.at(-1) === '') rows.pop();
  return rows;
}

/** The rows that `bytes` draw. */
async function screenOf(bytes, size) {
  return rowsOf(await emulate(bytes, size));
}

/** Rows with their spinner as `*` and their duration as `time`. */
const steady = (rows) => rows.map((row) => row.replace(/^( *)[⠀-⣿]/, '$1*').replace(/[\d.]+m?s(?=$| {2})/, 'time'));

module.exports = { emulate, rowsOf, screenOf, steady };
