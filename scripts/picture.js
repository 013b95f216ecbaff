/** Runs the demo on a pty and saves the screen as docs/demo.svg. */
const { writeFileSync } = require('node:fs');
const path = require('node:path');
const pty = require('@lydell/node-pty');
const { Terminal } = require('@xterm/headless');

const ROOT = path.join(__dirname, '..');
const { toRgb, paletteColor } = require('../dist/chunks/sgr.js');

const COLUMNS = 78;
const [CELL_WIDTH, CELL_HEIGHT, MARGIN] = [9, 20, 16];
const [INK, PAPER] = ['#d8dee9', '#1b1e24'];
const THEME =
  '3b4048 f0606a 7ccb6e e8c15a 5fa8f5 c882e6 4fc3cf d8dee9 7b8494 ff8a92 a5e898 ffe08a 93c8ff e3aefc 86e6ef ffffff';

function colorOf(cell, layer, otherwise) {
  if (cell[`is${layer}Default`]()) return otherwise;
  const color = cell[`get${layer}Color`]();
  if (cell[`is${layer}RGB`]()) return `#${color.toString(16).padStart(6, '0')}`;
  return color < 16 ? `#${THEME.split(' ')[color]}` : `rgb(${toRgb(paletteColor(color))})`;
}

function drawCell(cell, x, y) {
  const colors = [colorOf(cell, 'Fg', INK), colorOf(cell, 'Bg', PAPER)];
  const [ink, paper] = cell.isInverse() ? colors.reverse() : colors;
  const block = (fill) => `<rect x="${x}" y="${y}" width="${CELL_WIDTH}" height="${CELL_HEIGHT}" fill="${fill}"/>`;
  const character = cell.getChars().trim();
  if (character === '█') return block(ink);
  const behind = paper === PAPER ? '' : block(paper);
  if (character === '' || cell.isInvisible()) return behind;

  const lines = [
    cell.isUnderline() && 'underline',
    cell.isOverline() && 'overline',
    cell.isStrikethrough() && 'line-through',
  ];
  const attributes = Object.entries({
    fill: ink !== INK && ink,
    opacity: cell.isDim() && 0.6,
    'font-weight': cell.isBold() && 'bold',
    'font-style': cell.isItalic() && 'italic',
    'text-decoration': lines.filter(Boolean).join(' '),
  }).flatMap(([name, value]) => (value ? ` ${name}="${value}"` : []));
  const text = character.replace(/[<&]/, (special) => `&#${special.charCodeAt(0)};`);
  return `${behind}<text x="${x}" y="${y + 15}"${attributes.join('')}>${text}</text>`;
}

function drawScreen(buffer) {
  const rows = Array.from({ length: buffer.cursorY }, (_, row) => {
    const cellAt = (column) =>
      drawCell(buffer.getLine(row).getCell(column), MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT);
    return Array.from({ length: COLUMNS }, (_, column) => cellAt(column)).join('');
  });
  const size = `width="${COLUMNS * CELL_WIDTH + 2 * MARGIN}" height="${rows.length * CELL_HEIGHT + 2 * MARGIN}"`;
  const font = `font-family="Menlo, 'DejaVu Sans Mono', monospace" font-size="15"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} fill="${INK}" shape-rendering="crispEdges">
<rect ${size} fill="${PAPER}"/>\n${rows.join('\n')}\n</svg>\n`;
}

const terminal = new Terminal({ cols: COLUMNS, rows: 40, allowProposedApi: true });
const demo = pty.spawn(process.execPath, [path.join(ROOT, 'dist/cli.js'), 'demo'], {
  cols: COLUMNS,
  env: { TERM: 'xterm-256color', COLORTERM: 'truecolor' },
});
demo.onData((data) => terminal.write(data));
demo.onExit(() =>
  terminal.write('', () => writeFileSync(path.join(ROOT, 'docs/demo.svg'), drawScreen(terminal.buffer.active))),
);
