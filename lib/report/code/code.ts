import { checkNamed } from '../../core/highlight/languages';
import type { Unit } from '../../core/highlight/source-text';
import type { Roles } from '../../core/sgr/role-types';
import type { Styled } from '../../core/text/styled';
import { checkChoice, checkCount, checkFunction, checkKeys, checkString } from '../../kernel/base/errors';
import { report } from '../layout';
import type { Position } from '../location';
import { type CodeFrame, drawFrame } from './frame';
import { checkMarks, hasPlace, leadingMark, type Mark, rangeOf } from './marks';
import { recentSources } from './source-cache';

/** The options of `code`. */
export interface CodeOptions {
  /** The parts to underline. With none, the whole source shows. */
  marks?: readonly Mark[] | undefined;
  /**
   * What the columns and offsets of marks count. The default is `'utf16'`. Rust and Go tools count `'bytes'`, and
   * Python counts `'codepoints'`.
   */
  unit?: Unit | undefined;
  /** The lines that show before and after each mark. The default is 2. */
  context?: number | undefined;
  /** `false` leaves out the gutter with the line numbers. */
  numbers?: boolean | undefined;
  /** The number of the source's first line. The lines of marks count from it too. The default is 1. */
  firstLine?: number | undefined;
  /**
   * The language to highlight, by its name or file ending, such as `'ts'` or `'python'`. The default is the ending of
   * `path`.
   */
  language?: string | undefined;
  /** The file, which shows above the lines with the place of the first mark. */
  path?: string | undefined;
  /** Any other highlighter. It gets the source, and returns it with escape codes. */
  highlight?: ((source: string) => string) | undefined;
}

/** The names of `CodeOptions`. */
export const CODE_OPTIONS = ['marks', 'unit', 'numbers', 'context', 'firstLine', 'language', 'path', 'highlight'];

/** The line and column of an offset, as a person counts them. */
export function positionOf(
  { source, firstLine }: Pick<CodeFrame, 'source' | 'firstLine'>,
  offset: number,
): Required<Position> {
  const line = source.lineAt(offset);
  return { line: line + firstLine, column: offset - source.startOf(line) + 1 };
}

/** Checks the arguments of a code frame, and finds its marks. */
export function frameOf(text: string, options: CodeOptions, role: keyof Roles, sources = recentSources): CodeFrame {
  const { context = 2, firstLine = 1, path } = options;
  checkNamed(options);
  if (options.highlight !== undefined) checkFunction('highlight', options.highlight);
  const unit = checkChoice<Unit>('unit', options.unit ?? 'utf16', ['utf16', 'bytes', 'codepoints']);
  const { source, highlighter } = sources.get(checkString('source', text), options);
  const all = checkMarks(options.marks ?? [], checkCount('firstLine', firstLine));
  const marks = all.filter(hasPlace);
  const ranges = marks.map((mark) => rangeOf(mark, source, firstLine, unit));
  const lead = leadingMark(marks) ?? {};
  // Editors count columns in UTF-16 units.
  const isAsGiven = lead.start === undefined && (unit === 'utf16' || lead.column === undefined);
  const position = isAsGiven ? lead : positionOf({ source, firstLine }, ranges[marks.indexOf(lead)].start);
  return {
    remarks: all.flatMap((mark) => (hasPlace(mark) || !mark.label ? [] : [mark.label])),
    source,
    ranges,
    context: checkCount('context', context),
    firstLine,
    unit,
    hasNumbers: checkChoice('numbers', options.numbers ?? true, [true, false]),
    highlighter,
    role,
    path,
    position,
  };
}

/**
 * Returns a code frame: lines of source with their numbers, and an underline below each mark. Of a line that is too
 * long, the part around its marks is shown.
 * @example
 * require('ttytint')();
 * const { code } = require('ttytint/report');
 * console.log(code('let b = c;', { path: 'app.js', marks: [{ line: 1, column: 9, label: 'not defined' }] }));
 */
export function code(source: string, options: CodeOptions = {}): Styled {
  const frame = frameOf(source, checkKeys('code', options, CODE_OPTIONS), 'error');
  return report((columns, canvas) => drawFrame(frame, columns, canvas));
}
