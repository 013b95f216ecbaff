import { checkKeys, checkList, mismatch } from '../core/base/errors';
import type { Source } from './source';

/**
 * A part of a source: `{ line, column, length }`, `{ line, column, endLine, endColumn }` or `{ start, end }`.
 * Lines and columns count from 1, in UTF-16 units, as in ESLint and TypeScript.
 */
export interface Mark {
  /** The line where it starts. With no `column`, the whole line is marked. */
  line?: number;
  /** The column where it starts. */
  column?: number;
  /** How many UTF-16 units it has; 1 unless given. */
  length?: number;
  /** The line where it ends; `line` unless given. */
  endLine?: number;
  /** The column after its last character. */
  endColumn?: number;
  /** The offset in the string where it starts, from 0. */
  start?: number;
  /** The offset after its last character; `start` unless given. */
  end?: number;
  /** What is said of it. */
  label?: unknown;
}

/** A mark as offsets within its source, and the lines of its first and last character. */
export interface Range {
  readonly start: number;
  readonly end: number;
  readonly firstLine: number;
  readonly lastLine: number;
  readonly label: unknown;
}

const BY_LINE = ['line', 'column', 'length', 'endLine', 'endColumn'] as const;

/** Checked copies of the marks. No line may be before `firstLine`. */
export function checkMarks(marks: Iterable<Mark>, firstLine = 1): Mark[] {
  const lowest = { line: firstLine, column: 1, length: 0, endColumn: 1, start: 0 };
  return checkList('marks', marks).map((given, index) => {
    const name = `marks[${index}]`;
    const mark = { ...checkKeys(name, given, [...BY_LINE, 'start', 'end', 'label']) };
    const isByLine = mark.line !== undefined && mark.start === undefined && mark.end === undefined;
    if (!isByLine && (mark.start === undefined || BY_LINE.some((key) => mark[key] !== undefined)))
      throw new TypeError(`${name} needs either a line and column, or a start and end`);
    const isOneLine = (mark.endLine ?? mark.line) === mark.line;
    const bounds = { ...lowest, endLine: mark.line, end: mark.start, endColumn: (isOneLine && mark.column) || 1 };
    for (const [key, bound = 0] of Object.entries(bounds)) {
      const value = mark[key as keyof typeof bounds];
      if (value !== undefined && !(Number.isInteger(value) && value >= bound))
        throw new RangeError(mismatch(`${name}.${key}`, `a whole number from ${bound}`, value));
    }
    return mark;
  });
}

function offsetsOf(mark: Mark, source: Source, firstLine: number): number[] {
  const { line, column, length, endLine = line, endColumn, start = 0, end = start } = mark;
  if (line === undefined) return [start, end];
  const from = source.offsetOf(line - firstLine, (column ?? 1) - 1);
  const isByLength = endColumn === undefined && (length !== undefined || (column !== undefined && endLine === line));
  return [
    from,
    isByLength ? from + (length ?? 1) : source.offsetOf((endLine as number) - firstLine, (endColumn ?? Infinity) - 1),
  ];
}

/** Where a checked mark lies in `source`, whose first line has the number `firstLine`. */
export function rangeOf(mark: Mark, source: Source, firstLine: number): Range {
  const [start, end] = offsetsOf(mark, source, firstLine).map((offset) =>
    Math.max(source.startOf(0), Math.min(offset, source.text.length)),
  );
  return {
    start,
    end,
    firstLine: source.lineAt(start),
    lastLine: source.lineAt(Math.max(start, end - 1)),
    label: mark.label,
  };
}
