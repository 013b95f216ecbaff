import type { SourceText, Unit } from '../../core/highlight/source-text';
import { checkChoice, checkKeys, checkList, mismatch } from '../../kernel/base/errors';

/**
 * A part of a source: `{ line, column, length }`, `{ line, column, endLine, endColumn }` or `{ start, end }`.
 * Lines and columns count from 1, in UTF-16 units unless `unit` names others. A message of ESLint's is a mark too.
 */
export interface Mark {
  /** The line where it starts. With no `column`, the whole line is marked. With 0 or no place at all, the whole file is meant. */
  line?: number | undefined;
  /** The column where it starts. */
  column?: number | undefined;
  /** Its length. The default is 1. */
  length?: number | undefined;
  /** The line where it ends. The default is `line`. */
  endLine?: number | undefined;
  /** The column after its last character. */
  endColumn?: number | undefined;
  /** The offset in the source where it starts, from 0. */
  start?: number | undefined;
  /** The offset after its last character. The default is `start`. */
  end?: number | undefined;
  /** The text beside the underline. */
  label?: unknown;
  /** Draws it more quietly, with `-` in place of `^`, for a place that only explains the fault. */
  secondary?: boolean | undefined;
}

/** A mark as offsets within its source, and the lines of its first and last character. */
export interface Range {
  readonly start: number;
  readonly end: number;
  readonly firstLine: number;
  readonly lastLine: number;
  readonly label: unknown;
  readonly isSecondary: boolean;
}

const PLACE = ['line', 'column', 'length', 'endLine', 'endColumn', 'start', 'end'] as const;

/** Whether a checked mark names a place, and not the whole file. */
export const hasPlace = ({ line, start }: Mark): boolean => line !== undefined || start !== undefined;

/** The mark that gives a report its place: the first that has one and is not secondary, or else the first that has one. */
export const leadingMark = (marks: readonly Mark[] = []): Mark | undefined =>
  marks.find((mark) => hasPlace(mark) && !mark.secondary) ?? marks.find(hasPlace);

const KEYS = [...PLACE, 'label', 'secondary'];

/** A checked copy of a mark, with only the numbers that are known. No line may be before `firstLine`. */
export function checkMark(name: string, given: Mark, firstLine: number): Mark {
  // ESLint's messages have fields of their own, and a parser's may count columns from 0.
  const isMessage = 'ruleId' in Object(given);
  if (!isMessage) checkKeys(name, given, KEYS);
  const mark: Mark = given.label === undefined ? {} : { label: given.label };
  if (given.secondary) mark.secondary = checkChoice(`${name}.secondary`, given.secondary, [true]);
  if (given.line === 0 && firstLine > 0) return mark;
  const read = (key: (typeof PLACE)[number], raw: number | undefined, lowest: number | undefined): void => {
    if (raw === undefined || raw === null || Number.isNaN(raw)) return;
    const value = (mark[key] = isMessage ? Math.max(1, raw) : raw);
    if (lowest === undefined) throw new TypeError(`${name} needs either a line and column, or a start and end`);
    if (!Number.isInteger(value) || value < lowest)
      throw new RangeError(mismatch(`${name}.${key}`, `a whole number from ${lowest}`, value));
  };
  // A field has no lowest value where it may not be given at all.
  read('line', given.line, firstLine);
  const withLine = (lowest: number): number | undefined => (mark.line === undefined ? undefined : lowest);
  read('column', given.column, withLine(1));
  read('length', given.length, withLine(0));
  read('endLine', given.endLine, mark.line);
  read('endColumn', given.endColumn, withLine(((mark.endLine ?? mark.line) === mark.line && mark.column) || 1));
  read('start', given.start, mark.line === undefined ? 0 : undefined);
  read('end', given.end, mark.start);
  return mark;
}

/** Checked copies of the marks. */
export function checkMarks(marks: Iterable<Mark>, firstLine = 1): Mark[] {
  return checkList('marks', marks).map((mark, index) => checkMark(`marks[${index}]`, mark, firstLine));
}

function offsetsOf(mark: Mark, source: SourceText, firstLine: number, unit: Unit): number[] {
  const { line, column, length, endLine = line, endColumn, start = 0, end = start } = mark;
  if (line === undefined) return [source.offsetFrom(start, unit), source.offsetFrom(end, unit)];
  const from = source.offsetOf(line - firstLine, (column ?? 1) - 1, unit);
  const isByLength = endColumn === undefined && (length !== undefined || (column !== undefined && endLine === line));
  if (isByLength) return [from, source.advance(from, length ?? 1, unit)];
  return [from, source.offsetOf((endLine as number) - firstLine, (endColumn ?? Infinity) - 1, unit)];
}

/** Where a checked mark lies in `source`, whose first line has the number `firstLine`. */
export function rangeOf(mark: Mark, source: SourceText, firstLine: number, unit: Unit): Range {
  const [start, end] = offsetsOf(mark, source, firstLine, unit).map((offset) =>
    Math.max(source.startOf(0), Math.min(offset, source.text.length)),
  );
  return {
    start,
    end,
    firstLine: source.lineAt(start),
    lastLine: source.lineAt(Math.max(start, end - 1)),
    label: mark.label,
    isSecondary: mark.secondary === true,
  };
}
