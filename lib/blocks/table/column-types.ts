import type { Align } from '../../core/block/layout';
import type { Spec } from '../../core/sgr/spec';

/** What becomes of text that is too wide for its column. */
export type Overflow = 'wrap' | 'keep' | 'truncate' | 'truncate-start' | 'truncate-middle';

/** One column of a table. */
export interface Column<Row = unknown> {
  /** The property or index of each row to show. If any column has one, only the columns given are shown. */
  key?: string | number | undefined;
  /** The column's heading. The default is its key. */
  title?: unknown;
  /**
   * The alignment. By default a column of numbers is right-aligned, even with placeholders such as `n/a`, and any
   * other column is left-aligned.
   */
  align?: Align | undefined;
  /** The style of the column's cells, apart from its heading. */
  style?: Spec | undefined;
  /** Returns what to show for a value. It is not called for null or undefined, except in a column that has no key. */
  // biome-ignore lint/suspicious/noExplicitAny: the caller knows what its own rows hold under this key
  format?: { method(value: any, row: Row): unknown }['method'] | undefined;
  /** The minimum width, as long as the terminal has room for it. */
  min?: number | undefined;
  /** The maximum width. */
  max?: number | undefined;
  /**
   * What becomes of text that is too wide. It wraps, which is the default, or is cut at its end, start or middle. With
   * `'keep'` it stays whole for as long as anything else can give way.
   */
  overflow?: Overflow | undefined;
  /** Lets a narrow terminal drop the column. The lowest goes first, and a column with no priority is never dropped. */
  priority?: number | undefined;
}

/** What `format` gets for a property of type `Value`. An unknown type stays open. */
type FormatValue<Value> = unknown extends Value ? OpenValue : NonNullable<Value>;
type OpenValue = Parameters<NonNullable<Column['format']>>[0];

/** A column whose `key` is one of a row's, so that an editor completes it and knows what `format` gets. */
export type KeyedColumn<Row> = {
  [Key in keyof Row & string]: Omit<Column<Row>, 'key' | 'format'> & {
    /** The property of each row to show. */
    key: Key;
    /** Gives what to show for a value. It is not called for null and undefined. */
    format?: { method(value: FormatValue<Row[Key]>, row: Row): unknown }['method'] | undefined;
  };
}[keyof Row & string];

/** A column with any key or none. An editor still offers the keys of a row. */
export type OpenColumn<Row> = Omit<Column<Row>, 'key'> & {
  /** The property or index of each row to show. */
  key?: (keyof Row & string) | (string & {}) | number | undefined;
};
