/** Draws the screens of terminal emulators. It knows the sixteen colours, bold and dim. */
const { rowsOf } = require('../../test/helpers/screen');

const [CELL_WIDTH, CELL_HEIGHT, MARGIN, GAP] = [9, 18, 14, 10];
const [INK, PAPER] = ['#d8dee9', '#1b1e24'];
const THEME =
  '3b4048 f0606a 7ccb6e e8c15a 5fa8f5 c882e6 4fc3cf d8dee9 7b8494 ff8a92 a5e898 ffe08a 93c8ff e3aefc 86e6ef ffffff';
const FONT = `font-family="Menlo, 'DejaVu Sans Mono', Consolas, monospace" font-size="15"`;

const escapeText = (text) => text.replace(/[<&]/g, (special) => `&#${special.charCodeAt(0)};`);

/** Each character is placed by itself, so that columns line up in any font. */
function drawCell(cell, column, row) {
  const character = cell.getChars().trim();
  if (character === '') return '';
  const attributes = Object.entries({
    x: MARGIN + column * CELL_WIDTH,
    y: MARGIN + (row + 2.5) * CELL_HEIGHT,
    fill: !cell.isFgDefault() && `#${THEME.split(' ')[cell.getFgColor()]}`,
    opacity: cell.isDim() && 0.6,
    'font-weight': cell.isBold() && 'bold',
  }).flatMap(([name, value]) => (value ? ` ${name}="${value}"` : []));
  return `<text${attributes.join('')}>${escapeText(character)}</text>`;
}

function drawRows(terminal, count) {
  return Array.from({ length: count }, (_, row) => {
    const line = terminal.buffer.active.getLine(row);
    return Array.from({ length: terminal.cols }, (_, column) => drawCell(line.getCell(column), column, row)).join('');
  });
}

function drawPanels(panels) {
  const rows = Math.max(...panels.map(({ terminal }) => rowsOf(terminal).length));
  const height = (rows + 2) * CELL_HEIGHT + 2 * MARGIN;
  const lines = [];
  let left = 0;
  for (const { title, terminal } of panels) {
    const width = terminal.cols * CELL_WIDTH + 2 * MARGIN;
    lines.push(
      `<g transform="translate(${left})"><rect width="${width}" height="${height}" rx="6" fill="${PAPER}"/>`,
      `<text x="${MARGIN}" y="${MARGIN + CELL_HEIGHT - 3}" opacity="0.6">${escapeText(title)}</text>`,
      `${drawRows(terminal, rows).join('\n')}</g>`,
    );
    left += width + GAP;
  }
  const size = `width="${left - GAP}" height="${height}" viewBox="0 0 ${left - GAP} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${FONT} fill="${INK}">\n${lines.join('\n')}\n</svg>\n`;
}

module.exports = { drawPanels };
