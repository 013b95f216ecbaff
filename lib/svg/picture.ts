/** Writes rows of cells as SVG. Each character has its own position, so the columns line up in any font. */
import { largest } from '../core/block/layout';
import { type Cell, cellRows } from '../core/player/grid';
import type { Appearance } from '../core/sgr/appearance';
import { escapeHtml } from '../html/convert';
import { DEFAULT_COLOR } from '../kernel/sgr/color';
import { MOST_COLUMNS, representable } from './rows';
import { digitsOf, paintOf, type Scheme } from './schemes';
import { CELL_HEIGHT, CELL_WIDTH, rectangle, shapeOf } from './shapes';

/** All that a picture shows. */
export interface Picture {
  readonly rows: readonly (readonly Cell[])[];
  /** The same cells with the looks that they have for a reader who prefers dark. */
  readonly darkRows: readonly (readonly Cell[])[];
  /** The usual scheme, and that for such a reader. */
  readonly schemes: readonly [Scheme, Scheme];
  readonly columns: number;
  readonly title: string;
}

const MARGIN = 14;
const BASELINE = 14;
const FONT = `font-family="ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace" font-size="15"`;
const TITLE_LOOK: Appearance = { color: DEFAULT_COLOR, background: DEFAULT_COLOR, attributes: ['dim'] };
/** The rows of pixels that each attribute draws across its cell. */
const LINES: Readonly<Record<string, readonly number[]>> = {
  underline: [16],
  doubleUnderline: [15, 17],
  strikethrough: [9],
  overline: [1],
};

/** A stretch of a row in one style. */
interface Span {
  readonly attributes: string;
  readonly positions: number[];
  text: string;
  /** It is one grapheme that a list of positions cannot hold, since those count code units. */
  readonly isAlone: boolean;
}

class Artist {
  /** The colours that some element has in the dark scheme. Each is a class that is named after it. */
  private readonly darkColors = new Set<string>();
  /** The outlines to fill, by the attributes of their colour. */
  private readonly backgrounds = new Map<string, string>();
  private readonly shapes = new Map<string, string>();
  private readonly texts: string[] = [];
  private readonly schemes: Picture['schemes'];

  constructor(schemes: Picture['schemes']) {
    this.schemes = schemes;
  }

  addRow(cells: readonly Cell[], darkCells: readonly Cell[], y: number): void {
    const spans: Span[] = [];
    let x = MARGIN;
    for (const [index, cell] of cells.entries()) {
      const attributes = this.addCell(cell, darkCells[index].look, x, y);
      const isAlone = cell.width > 1 || !/^[ -\u02ff\u2010-\u2027\u2500-\u259f]$/.test(cell.text);
      const last = spans.at(-1);
      if (last?.attributes === attributes && !last.isAlone && !isAlone) {
        last.text += cell.text;
        last.positions.push(x);
      } else {
        spans.push({
          attributes,
          isAlone,
          text: cell.text,
          positions: [isAlone ? x + (cell.width * CELL_WIDTH) / 2 : x],
        });
      }
      x += cell.width * CELL_WIDTH;
    }
    const elements = spans.map(
      ({ attributes, positions, text, isAlone }) =>
        `<tspan x="${positions.join(' ')}"${isAlone ? ' text-anchor="middle"' : ''}${attributes}>${escapeHtml(text)}</tspan>`,
    );
    if (spans.length > 0) this.texts.push(`<text y="${y + BASELINE}" xml:space="preserve">${elements.join('')}</text>`);
  }

  /** The elements of all rows, on a sheet of that size. */
  elements(width: number, height: number): string[] {
    const [light, dark] = this.schemes;
    const paper = `<rect width="${width}" height="${height}" rx="8"${this.fill(digitsOf(light.paper), digitsOf(dark.paper))}/>`;
    const paths = [...this.backgrounds, ...this.shapes].map(([fill, path]) => `<path${fill} d="${path}"/>`);
    const rules = [...this.darkColors].map((digits) => `.tt-${digits}{fill:#${digits}}`).join('');
    return [
      ...(rules ? [`<style>@media (prefers-color-scheme:dark){${rules}}</style>`] : []),
      paper,
      ...paths,
      ...this.texts,
    ];
  }

  /** Adds what a cell has beside its text, and returns the attributes of that text. */
  private addCell({ text, width, look }: Cell, darkLook: Appearance, x: number, y: number): string {
    const shape = shapeOf(text, x, y);
    const [light, dark] = [look, darkLook].map((each, index) => paintOf(each, this.schemes[index], shape?.share));
    const add = (layer: Map<string, string>, fill: string, path: string): unknown =>
      layer.set(fill, (layer.get(fill) ?? '') + path);
    if (light.behind || dark.behind) {
      const [first, second] = [light, dark].map(({ behind }, index) => behind ?? digitsOf(this.schemes[index].paper));
      add(this.backgrounds, this.fill(first, second), rectangle(x, y, width * CELL_WIDTH, CELL_HEIGHT));
    }
    const fill = this.fill(light.text, dark.text);
    for (const row of look.attributes.flatMap((name) => LINES[name] ?? []))
      add(this.shapes, fill, rectangle(x, y + row, width * CELL_WIDTH, 1));
    if (!shape) {
      const has = (name: 'bold' | 'italic'): boolean => look.attributes.includes(name);
      return fill + (has('bold') ? ' font-weight="bold"' : '') + (has('italic') ? ' font-style="italic"' : '');
    }
    add(this.shapes, fill, shape.path);
    // The character stays, unseen, so that it is copied with the rest.
    return ' fill-opacity="0"';
  }

  private fill(light: string, dark: string): string {
    if (light !== dark) this.darkColors.add(dark);
    return ` fill="#${light}"${light === dark ? '' : ` class="tt-${dark}"`}`;
  }
}

const widthOf = (cells: readonly Cell[]): number => cells.reduce((sum, { width }) => sum + width, 0);

/** The SVG file of a picture. */
export function drawPicture({ rows, darkRows, schemes, columns, title: given }: Picture): string {
  const artist = new Artist(schemes);
  const title = representable(given.replace(/[\t\n]/g, ' '));
  const [caption] = cellRows(title, Math.min(columns, MOST_COLUMNS)).map((row) =>
    row.map((cell) => ({ ...cell, look: TITLE_LOOK })),
  );
  const top = MARGIN + (title === '' ? 0 : 1.5 * CELL_HEIGHT);
  artist.addRow(caption, caption, MARGIN);
  for (const [index, cells] of rows.entries()) artist.addRow(cells, darkRows[index], top + index * CELL_HEIGHT);
  const used = Math.max(columns <= MOST_COLUMNS ? columns : 0, largest([caption, ...rows], widthOf));
  const [width, height] = [2 * MARGIN + used * CELL_WIDTH, top + rows.length * CELL_HEIGHT + MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ${FONT}>`,
    ...(title === '' ? [] : [`<title>${escapeHtml(title)}</title>`]),
    ...artist.elements(width, height),
    '</svg>\n',
  ].join('\n');
}
