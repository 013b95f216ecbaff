/** The lines of a screen as a test reads them. */
import { textWidth } from '../core/columns/width';
import { type Cell, cellRows } from '../core/player/grid';
import type { Appearance } from '../core/sgr/appearance';
import { strip } from '../kernel/escapes/strip';
import { BASE_COLORS, backgroundName, LINK } from '../kernel/sgr/codes';
import { BRIGHT, type Color, DEFAULT_COLOR, PALETTE, RGB } from '../kernel/sgr/color';

/** The attributes that show on a space. With any of them, its colours show too. */
const SEEN_ON_SPACE = ['underline', 'doubleUnderline', 'overline', 'strikethrough', 'inverse', 'frame', 'encircle'];

const LINK_ADDRESS = /^\x1b\]8;[^;]*;([^\x07\x1b]*)/;

const textOf = (cells: readonly Cell[]): string => cells.map(({ text }) => text).join('');

function withoutBlankEnd(rows: readonly string[]): string {
  return rows.slice(0, rows.findLastIndex((row) => row !== '') + 1).join('\n');
}

function withoutEndingSpaces(row: string): string {
  let end = row.length;
  while (row[end - 1] === ' ') end--;
  return row.slice(0, end);
}

/** The rows of `lines` in `columns`, as plain text. */
export function plainText(lines: readonly string[], columns: number): string {
  const rows: string[] = [];
  for (const line of lines) {
    const plain = strip(line);
    // No code unit takes more than two columns, so a short line need not be measured.
    if (2 * plain.length <= columns || textWidth(plain) <= columns) rows.push(withoutEndingSpaces(plain));
    else for (const cells of cellRows(plain, columns)) rows.push(withoutEndingSpaces(textOf(cells)));
  }
  return withoutBlankEnd(rows);
}

function nameOf(color: Color): string {
  if (color >= RGB) return `#${(color - RGB).toString(16).padStart(6, '0')}`;
  if (color >= PALETTE) return `ansi256(${color - PALETTE})`;
  return color === BRIGHT ? 'gray' : BASE_COLORS[color % BRIGHT] + (color > BRIGHT ? 'Bright' : '');
}

function specOf({ color, background, attributes }: Appearance): string {
  const behind = background < DEFAULT_COLOR ? backgroundName(nameOf(background)) : `bg.${nameOf(background)}`;
  const colors = [color === DEFAULT_COLOR ? [] : nameOf(color), background === DEFAULT_COLOR ? [] : behind];
  return [...colors.flat(), ...attributes].join('.');
}

/** The style that a cell shows. It is undefined for a space that looks like any other. */
function shownSpec({ text, look, pen }: Cell, hasLinks: boolean): string | undefined {
  const isBlank =
    text === ' ' && look.background === DEFAULT_COLOR && !look.attributes.some((name) => SEEN_ON_SPACE.includes(name));
  if (isBlank) return undefined;
  const address = hasLinks && LINK_ADDRESS.exec(pen.find(({ group }) => group === LINK)?.open ?? '')?.[1];
  return [specOf(look), address && `link(${address})`].filter(Boolean).join('.');
}

const showsOnSpace = (spec: string): boolean =>
  spec
    .replace(/link\(.*/, '')
    .split('.')
    .some((word) => word.startsWith('bg') || SEEN_ON_SPACE.includes(word));

/** A backslash needs escaping only before a brace, which may be the one that follows `text`. */
function escapeBraces(text: string, isBeforeBrace: boolean): string {
  return text.replace(/\\+|[{}]/g, (found, at: number) => {
    if (found[0] !== '\\') return `\\${found}`;
    return /[{}]/.test(text[at + found.length] ?? (isBeforeBrace ? '{' : '')) ? found + found : found;
  });
}

function rowAsMarkup(cells: readonly Cell[], hasLinks: boolean): string {
  const runs: { spec: string; text: string }[] = [];
  const add = (spec: string, text: string): void => {
    if (runs.at(-1)?.spec === spec) runs[runs.length - 1].text += text;
    else if (text !== '') runs.push({ spec, text });
  };
  let spaces = '';
  for (const cell of cells) {
    const spec = shownSpec(cell, hasLinks);
    if (spec === undefined) {
      spaces += ' ';
      continue;
    }
    // Spaces between two words of one style join them, whichever style they were written in.
    add(runs.at(-1)?.spec === spec && !showsOnSpace(spec) ? spec : '', spaces);
    add(spec, cell.text);
    spaces = '';
  }
  return runs
    .map(({ spec, text }, index) => {
      const escaped = escapeBraces(text, spec !== '' || index < runs.length - 1);
      return spec === '' ? escaped : `{${spec} ${escaped}}`;
    })
    .join('');
}

/** The rows of `lines` in `columns`, with their styles as markup. */
export function markupText(lines: readonly string[], columns: number, hasLinks: boolean): string {
  return withoutBlankEnd(lines.flatMap((line) => cellRows(line, columns).map((row) => rowAsMarkup(row, hasLinks))));
}

/** `lines` with their escape codes, up to the last that shows anything. */
export function styledText(lines: readonly string[]): string {
  return lines.slice(0, lines.findLastIndex((line) => markupText([line], Infinity, false) !== '') + 1).join('\n');
}
