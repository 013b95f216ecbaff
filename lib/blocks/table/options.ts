import { checkWidth } from '../../core/block/layout';
import type { Spec } from '../../core/sgr/spec';
import { checkChoice, checkCount } from '../../kernel/base/errors';
import type { Style } from '../../kernel/sgr/style';
import { type Border, type BorderCharacters, type BorderName, MARKDOWN, readBorder, type WithSingle } from '../borders';
import { readSpacing } from '../spacing';
import { styleOrRole } from '../style-option';
import { checkVerticalAlign, type VerticalAlign } from './cell';
import type { Column } from './column-types';

/** The options of `table`. */
export interface TableOptions<Row = unknown> {
  /**
   * The header row: an array of titles, several such arrays for group headings above the titles, `false` for none, or
   * `true` to use the first row. The default is the keys.
   */
  head?: boolean | readonly unknown[] | undefined;
  /** The columns in order, each as its options or just its key. */
  columns?: readonly (Column<Row> | string)[] | undefined;
  /** The style of the border, or its characters. The default is `'none'`, which puts two spaces between columns. */
  border?: BorderName | 'markdown' | BorderCharacters | undefined;
  /** The maximum width of the table. It is never wider than the terminal. */
  width?: number | undefined;
  /** A line above the table. */
  title?: unknown;
  /**
   * Rows below a rule at the end, such as totals. A footer cell goes through its column's `format` only if it has the
   * same type as the cells above it.
   */
  footer?: Iterable<object> | undefined;
  /** Draws a rule between all rows. */
  rules?: boolean | undefined;
  /** The spaces on each side of a cell, or `[blank lines, spaces]`. The default is 1. */
  padding?: number | readonly [vertical: number, horizontal: number] | undefined;
  /** Where a cell's lines stand in a row that is taller. The default is `'top'`. */
  verticalAlign?: VerticalAlign | undefined;
  /**
   * When each row is a record of `title: value` lines. By default that is where the grid would break an ordinary
   * word. With `'never'` the grid stays, and words are broken.
   */
  stack?: 'auto' | 'always' | 'never' | undefined;
  /** With `'tsv'`, a pipe or file gets one line for each row, with tabs between the cells. */
  pipe?: 'tsv' | undefined;
  /** The style of the head. The default is the role `tableHead`. */
  headStyle?: Spec | undefined;
  /** The style of the frame. The default is the role `border`. */
  borderStyle?: Spec | undefined;
}

/** The options as a function takes them. */
export type GivenOptions<Row = unknown> = WithSingle<TableOptions<Row>>;

/** `TableOptions` with columns of one kind. */
export type WithColumns<Row, Given, Options = GivenOptions<Row>> = Omit<Options, 'columns'> & {
  /** The columns in order, each as its options or just its key. */
  columns?: readonly Given[] | undefined;
};

/** The names of `TableOptions`. */
export const TABLE_OPTIONS = [
  'head',
  'columns',
  'border',
  'width',
  'title',
  'footer',
  'rules',
  'padding',
  'verticalAlign',
  'stack',
  'pipe',
  'headStyle',
  'borderStyle',
];

/** The options of a table that are not its data, checked and with their defaults. */
export interface TableLook {
  borderFor(unicode: boolean): Border | undefined;
  readonly isMarkdown: boolean;
  /** The most columns that it takes. */
  readonly limit: number;
  readonly title: unknown;
  readonly hasRules: boolean;
  readonly padding: readonly number[];
  readonly verticalAlign: VerticalAlign;
  readonly stack: NonNullable<TableOptions['stack']>;
  readonly pipe: TableOptions['pipe'];
  readonly headStyle: Style;
  readonly borderStyle: Style;
}

/** Checks the options of a table that are not its data. */
export function readLook(options: Omit<GivenOptions, 'columns'>): TableLook {
  const { border = 'none', padding = 1 } = options;
  const isMarkdown = border === 'markdown';
  const spacing = Array.isArray(padding)
    ? readSpacing('padding', padding)
    : [0, checkCount('padding', padding as number)];
  return {
    borderFor: isMarkdown ? () => MARKDOWN : readBorder(border, ['markdown']),
    isMarkdown,
    limit: checkWidth('width', options.width),
    title: options.title ?? undefined,
    hasRules: checkChoice('rules', options.rules ?? false, [true, false]),
    padding: isMarkdown ? [0, 1] : spacing,
    verticalAlign: checkVerticalAlign(options.verticalAlign) ?? 'top',
    stack: checkChoice('stack', options.stack ?? 'auto', ['auto', 'always', 'never'] as const),
    pipe: checkChoice('pipe', options.pipe, ['tsv', undefined] as const),
    headStyle: styleOrRole(options.headStyle ?? undefined, 'tableHead'),
    borderStyle: styleOrRole(options.borderStyle ?? undefined, 'border'),
  };
}
