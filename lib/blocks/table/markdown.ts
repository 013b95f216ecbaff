/** What a Markdown table needs of its cells, so that none can change the table or be read as Markdown. */
import type { Align, Layout, Line } from '../../core/block/layout';
import { lineOf } from '../../core/block/wrapped-text';
import { type Truncation, truncateText } from '../../core/columns/cut';
import { mapText } from '../../core/columns/lines';
import { NARROWEST_MARKDOWN } from '../borders';

/** An underscore between letters or digits marks nothing up. */
const MARKUP = /[\\|`*~[\]]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
/** What GFM makes a link of, up to the next space. Backslashes there would become part of the address. */
const LINKED_WORD = /(?<![a-z\d])((?:https?:\/\/|ftp:\/\/|www\.)[^\s\ue000]+)/i;
/** An address ends before punctuation, and before a bracket that it did not open. */
const ADDRESS = /^(?:[^<>()]|\([^<>()]*\))*(?<![.,:;!?'"])/;
/** Stands for a line break while a cell is cut, since cutting works line by line. */
const BREAK = '\ue000';

const escapeEntities = (text: string): string => text.replace(/&(?=#?\w+;)/g, '&amp;');

function escapeMarks(text: string): string {
  return escapeEntities(text).replaceAll('<', '&lt;').replace(MARKUP, '\\$&');
}

/** A word that starts with an address. If anything in it needs an escape, the link is written out. */
function escapeLinked(word: string): string {
  if (escapeMarks(word) === word) return word;
  const [address] = ADDRESS.exec(word) as RegExpExecArray;
  const target = escapeEntities(address).replaceAll('\\', '%5C').replaceAll('|', '\\|');
  const link = /^www/i.test(address) ? `[${escapeMarks(address)}](<http://${target}>)` : `<${target}>`;
  return link + escapeRun(word.slice(address.length));
}

function escapeRun(run: string): string {
  return run
    .split(LINKED_WORD)
    .map((piece, index) => (index % 2 === 0 ? escapeMarks(piece) : escapeLinked(piece)))
    .join('');
}

function cellOf(text: string): Line {
  return lineOf(mapText(text, escapeRun).replaceAll('\n', '<br>'));
}

/** The longest start of `text` that fits `columns` once it is escaped, so that no escape is ever cut. */
function cutCell(text: string, columns: number, truncation: Truncation): Line {
  const line = text.replaceAll(BREAK, '\ufffd').replaceAll('\n', BREAK);
  const cutAt = (room: number): Line => cellOf(truncateText(line, room, truncation).replaceAll(BREAK, '\n'));
  let room = 0;
  for (let step = 2 ** Math.floor(Math.log2(columns)); step >= 1; step /= 2) {
    if (room + step <= columns && cutAt(room + step).width <= columns) room += step;
  }
  return cutAt(room);
}

/** The content of `layout` as one line of a Markdown cell. It never wraps, and is cut if it has a `truncation`. */
export function markdownCell(layout: Layout, truncation: Truncation | undefined): Layout {
  const text = layout
    .draw(Math.max(1, layout.maximum))
    .map((line) => line.text)
    .join('\n');
  const whole = cellOf(text);
  const fewest = truncation === undefined ? whole.width : Math.min(whole.width, NARROWEST_MARKDOWN);
  return {
    maximum: whole.width,
    isRigid: false,
    minimum: () => ({ words: fewest, graphemes: fewest }),
    draw: (columns) => [whole.width <= columns ? whole : cutCell(text, columns, truncation as Truncation)],
  };
}

/** One column's part of the row below a Markdown head, such as ` --: ` for right alignment. */
export function delimiterOf(width: number, align: Align): string {
  const [left, right] = [align === 'center' ? ':' : '-', align === 'left' ? '-' : ':'];
  return ` ${left}${'-'.repeat(width - 2)}${right} `;
}
