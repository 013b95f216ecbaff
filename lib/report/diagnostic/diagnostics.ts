/** The report of a whole run. */

import { painterOf, styleLine } from '../../core/block/block';
import { BLANK, type Line, largest, plainLine, prefixed, spaces } from '../../core/block/layout';
import { isPlainLine, lineOf } from '../../core/block/wrapped-text';
import { roleStyle } from '../../core/sgr/roles';
import type { Canvas } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { ansi, join, type Styled } from '../../core/text/styled';
import { memoize } from '../../kernel/base/cache';
import { checkChoice, checkKeys, checkList } from '../../kernel/base/errors';
import { frameOf } from '../code/code';
import { leadingMark } from '../code/marks';
import { SourceCache } from '../code/source-cache';
import { addressLines, counted, linesOf, type Part, report } from '../layout';
import { locationOf, type Position } from '../location';
import { type CheckedData, type DiagnosticInput, dataOf, type Severity } from './data';
import { type Diagnostic, diagnosticPart } from './diagnostic';

/** The options of `diagnostics`. */
export interface DiagnosticsOptions {
  /**
   * `'full'`, the default, draws each one. `'compact'` gives each a line, grouped by file and aligned. `'line'` writes
   * `path:line:column: severity: message`, which editors read.
   */
  format?: 'full' | 'compact' | 'line' | undefined;
}

const GAP = 2;
/** With less room than this, a message does not wrap in a column of its own. */
const NARROWEST_MESSAGE = 20;

function positionOf(data: CheckedData, sources: SourceCache): Position {
  const mark = leadingMark(data.marks) ?? {};
  const needsSource = mark.start !== undefined || data.unit !== undefined;
  return needsSource && data.source !== undefined ? frameOf(data.source, data, data.severity, sources).position : mark;
}

/** A value as one line, however long. */
function oneLine(value: unknown, canvas: Canvas): Line {
  if (typeof value === 'string' && isPlainLine(value)) return plainLine(value);
  return lineOf(
    linesOf(value, Infinity, canvas)
      .map(({ text }) => text.trim())
      .join(' '),
  );
}

function fullPart(list: readonly CheckedData[], sources: SourceCache): Part {
  const parts = list.map((data) => diagnosticPart(data, sources));
  return (columns, canvas) => parts.flatMap((part) => [...part(columns, canvas), BLANK]);
}

function linePart(list: readonly CheckedData[], sources: SourceCache): Part {
  const lines = list.map((data) => {
    // A problem matcher needs both numbers, also for a fault of the whole file.
    const { line = 1, column = 1 } = positionOf(data, sources);
    const place = data.path ? ansi`${locationOf(data.path, { line, column })}: ` : '';
    return ansi`${place}${ansi(data.severity).color(data.severity).bold}: ${data.message}`;
  });
  return (_columns, canvas) => lines.map((line) => ({ ...oneLine(line, canvas), staysWhole: true }));
}

interface Row {
  readonly line: string;
  readonly column: string;
  readonly data: CheckedData;
}

/** Adds the rows of one file to `lines`, as in `12:5  error  message  code`. */
function drawRows(rows: readonly Row[], columns: number, canvas: Canvas, lines: Line[]): void {
  const muted = painterOf(roleStyle('muted'), canvas);
  const lineWidth = largest(rows, ({ line }) => line.length);
  const columnWidth = largest(rows, ({ column }) => column.length);
  const severityWidth = largest(rows, ({ data }) => data.severity.length) + GAP;
  // A file has few different severities and codes, so each is drawn once.
  const severityOf = memoize(
    (severity: Severity) => styleText(severity, roleStyle(severity), canvas) + spaces(severityWidth - severity.length),
  );
  const codeOf = memoize((code: string | number) => styleLine(oneLine(code, canvas), roleStyle('muted'), canvas));
  const messages = rows.map(({ data }) => oneLine(data.message, canvas));
  const indent = GAP + (lineWidth && lineWidth + columnWidth + GAP) + severityWidth;
  const room = columns - indent - GAP - largest(rows, ({ data }) => codeOf(data.code ?? '').width);
  const messageWidth = largest(messages, ({ width }) => (width <= room ? width : 0));
  rows.forEach(({ line, column, data }, index) => {
    const [message, code] = [messages[index], codeOf(data.code ?? '')];
    const place = lineWidth ? muted(line + column) + spaces(columnWidth - column.length + GAP) : '';
    const head = spaces(GAP + lineWidth - line.length) + place + severityOf(data.severity);
    const padding = code.width && Math.max(0, messageWidth - message.width) + GAP;
    const [rest, width] = [message.text + spaces(padding) + code.text, indent + message.width + padding + code.width];
    if (width <= columns || columns - indent < NARROWEST_MESSAGE) lines.push({ text: head + rest, width });
    else
      for (const [row, wrapped] of linesOf(rest, columns - indent, canvas).entries())
        lines.push(prefixed({ text: row === 0 ? head : spaces(indent), width: indent }, wrapped));
  });
}

function compactPart(list: readonly CheckedData[], sources: SourceCache): Part {
  const files = new Map<string | undefined, Row[]>();
  for (const data of list) {
    const { line = '', column } = positionOf(data, sources);
    if (!files.has(data.path)) files.set(data.path, []);
    files.get(data.path)?.push({ line: String(line), column: column ? `:${column}` : '', data });
  }
  return (columns, canvas) => {
    const lines: Line[] = [];
    for (const [path, rows] of files) {
      if (path) lines.push(...addressLines(locationOf(path, {}).underline, columns, canvas));
      drawRows(rows, columns, canvas, lines);
      lines.push(BLANK);
    }
    return lines;
  };
}

/** As in `2 errors, 1 warning`. */
function countsOf(list: readonly CheckedData[]): Styled {
  const counts: Record<Severity, number> = { error: 0, warning: 0, info: 0 };
  for (const { severity } of list) counts[severity]++;
  const found = (Object.entries(counts) as [Severity, number][]).filter(([, count]) => count > 0);
  return join(
    found.map(
      ([severity, count]) =>
        ansi(severity === 'info' ? `${count} info` : counted(count, severity)).color(severity).bold,
    ),
    ', ',
  );
}

const FORMATS = { full: fullPart, compact: compactPart, line: linePart };

/**
 * Returns a block with all the diagnostics of a run, and their counts by severity at the end. An empty list draws
 * nothing.
 * @example
 * require('ttytint')();
 * const { diagnostics } = require('ttytint/report');
 * const found = [{ message: 'x is unused', path: 'app.js', marks: [{ line: 3, column: 7 }] }];
 * console.log(diagnostics(found, { format: 'line' }));
 */
export function diagnostics(list: Iterable<Diagnostic | DiagnosticInput>, options: DiagnosticsOptions = {}): Styled {
  const { format = 'full' } = checkKeys('diagnostics', options, ['format']);
  const checked = checkList('list', list).map(dataOf);
  const part = FORMATS[checkChoice('format', format, ['full', 'compact', 'line'] as const)](
    checked,
    new SourceCache(Infinity),
  );
  const counts = countsOf(checked);
  return report((columns, canvas) =>
    checked.length === 0 ? [] : part(columns, canvas).concat(linesOf(counts, columns, canvas)),
  );
}
