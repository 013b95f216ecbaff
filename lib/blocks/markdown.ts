/** What a Markdown table needs of its cells, so that none can change the table or be read as Markdown. */

import type { Align, Layout } from '../core/block/layout';
import { WrappedText } from '../core/block/wrapped-text';
import { mapText } from '../core/columns/lines';
import { strip } from '../core/escapes/strip';
import type { Border } from './borders';

/** The frame of a Markdown table. */
export const MARKDOWN: Border = { belowHead: '|-||', side: '|' };
/** The width of `:-:`. */
export const NARROWEST_COLUMN = 3;

/** An underscore between letters or digits marks nothing up. */
const MARKUP = /[\\|`*~[\]]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const ENDS_IN_ESCAPE = /(?<!\\)(?:\\\\)*\\$/;

function escaped(text: string, spell: (character: string) => string): string {
  const escapeRun = (run: string): string =>
    run
      .replace(/&(?=#?\w+;)/g, '&amp;')
      .replaceAll('<', '&lt;')
      .replace(MARKUP, spell);
  return mapText(text, escapeRun).replaceAll('\n', '<br>');
}

/** The content of `layout` as the text of a Markdown cell, with its marks escaped. */
export function markdownCell(layout: Layout): Layout {
  const text = layout
    .draw(Math.max(1, layout.maximum))
    .map((line) => line.text)
    .join('\n');
  const prose = WrappedText.of(escaped(text, (character) => `\\${character}`));
  return {
    maximum: prose.maximum,
    isRigid: false,
    minimum: () => prose.minimum(),
    draw(columns) {
      const lines = prose.draw(columns);
      if (!lines.some((line) => ENDS_IN_ESCAPE.test(strip(line.text)))) return lines;
      // A row would start with the bare character.
      return WrappedText.of(escaped(text, (character) => `&#${character.charCodeAt(0)};`)).draw(columns);
    },
  };
}

/** One column's part of the row below a Markdown head, such as ` --: ` for right alignment. */
export function delimiterOf(width: number, align: Align): string {
  const [left, right] = [align === 'center' ? ':' : '-', align === 'left' ? '-' : ':'];
  return ` ${left}${'-'.repeat(width - 2)}${right} `;
}
