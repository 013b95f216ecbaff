/** What a Markdown table needs of its cells, so that none can change the table or be read as Markdown. */
import { mapText } from '../core/columns/lines';
import { strip } from '../core/escapes/strip';
import type { Border } from './borders';
import type { Align, Layout } from './layout';
import { Prose } from './prose';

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

export function markdownCell(layout: Layout): Layout {
  const text = layout
    .draw(Math.max(1, layout.most))
    .map((line) => line.text)
    .join('\n');
  const prose = Prose.of(escaped(text, (character) => `\\${character}`));
  return {
    most: prose.most,
    isRigid: false,
    fewest: () => prose.fewest(),
    draw(columns) {
      const lines = prose.draw(columns);
      if (!lines.some((line) => ENDS_IN_ESCAPE.test(strip(line.text)))) return lines;
      // A row would start with the bare character.
      return Prose.of(escaped(text, (character) => `&#${character.charCodeAt(0)};`)).draw(columns);
    },
  };
}

export function delimiterOf(width: number, align: Align): string {
  const [left, right] = [align === 'center' ? ':' : '-', align === 'left' ? '-' : ':'];
  return ` ${left}${'-'.repeat(width - 2)}${right} `;
}
