/** Parts of a formula that take several lines. Each is a text with line feeds. */

/** Gives the columns that a text takes. */
export type Measure = (text: string) => number;

/** How the cells of an environment are set, and its bracket at each side. */
export interface Grid {
  readonly left?: string;
  readonly right?: string;
  /** The alignment of the columns, repeated: `l` or `r`. */
  readonly aligns: string;
  readonly gap: string;
}

const MATRIX = { aligns: 'r', gap: '  ' };
const ALIGNED = { aligns: 'rl', gap: ' ' };

/** The top, middle and bottom of each bracket that can be tall, and then its form for a single row. */
export const TALL_BRACKETS: Readonly<Record<string, string>> = {
  '(': '⎛⎜⎝(',
  ')': '⎞⎟⎠)',
  '[': '⎡⎢⎣[',
  ']': '⎤⎥⎦]',
  '{': '⎧⎨⎩{',
  '}': '⎫⎬⎭}',
  '|': '││││',
  '‖': '‖‖‖‖',
};

/** The environments that can be drawn. */
export const GRIDS: ReadonlyMap<string, Grid> = new Map<string, Grid>([
  ...['matrix', 'smallmatrix', 'array'].map((name) => [name, MATRIX] as const),
  ...['aligned', 'align', 'split', 'eqnarray'].map((name) => [name, ALIGNED] as const),
  ...['equation', 'gather', 'gathered'].map((name) => [name, { aligns: 'l', gap: ' ' }] as const),
  ['pmatrix', { ...MATRIX, left: '(', right: ')' }],
  ['bmatrix', { ...MATRIX, left: '[', right: ']' }],
  ['Bmatrix', { ...MATRIX, left: '{', right: '}' }],
  ['vmatrix', { ...MATRIX, left: '|', right: '|' }],
  ['Vmatrix', { ...MATRIX, left: '‖', right: '‖' }],
  ['cases', { aligns: 'l', gap: '  ', left: '{' }],
]);

function padded(text: string, width: number, measure: Measure, align = 'l'): string[] {
  const lines = text.split('\n');
  const before = ' '.repeat(align === 'r' ? width - widthOf(text, measure) : 0);
  return lines.map((line) => before + line + ' '.repeat(width - before.length - measure(line)));
}

const widthOf = (text: string, measure: Measure): number =>
  text.split('\n').reduce((most, line) => Math.max(most, measure(line)), 0);

/** `parts` beside each other, with their middle lines level. */
export function beside(parts: readonly string[], measure: Measure): string {
  if (!parts.some((part) => part.includes('\n'))) return parts.join('');
  const blocks = parts.map((part) => padded(part, widthOf(part, measure), measure));
  const height = blocks.reduce((most, { length }) => Math.max(most, length), 0);
  const lineOf = (lines: string[], row: number): string =>
    lines[row - ((height - 1) >> 1) + ((lines.length - 1) >> 1)] ?? ' '.repeat(measure(lines[0]));
  return Array.from({ length: height }, (_, row) => blocks.map((lines) => lineOf(lines, row)).join('')).join('\n');
}

/** Cells in columns, with a line for each row. */
export function drawGrid(
  rows: readonly (readonly string[])[],
  { left, right, aligns, gap }: Grid,
  measure: Measure,
): string {
  const widths: number[] = [];
  for (const row of rows)
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, widthOf(cell, measure));
  const lines = rows.flatMap((row) => {
    const cells = widths.map((width, column) =>
      padded(row[column] ?? '', width, measure, aligns[column % aligns.length]).join('\n'),
    );
    return beside(
      cells.flatMap((cell, column) => (column > 0 && widths[column - 1] > 0 ? [gap, cell] : cell)),
      measure,
    ).split('\n');
  });
  const pieceAt = (row: number): number => (lines.length === 1 ? 3 : row === 0 ? 0 : row < lines.length - 1 ? 1 : 2);
  return lines
    .map(
      (line, row) =>
        `${left ? `${TALL_BRACKETS[left][pieceAt(row)]} ` : ''}${line}${right ? ` ${TALL_BRACKETS[right][pieceAt(row)]}` : ''}`,
    )
    .join('\n');
}
