import { losslessWriter } from '../../core/output/lossless';
import { ciService } from '../../core/target/ci';
import { githubCommand } from '../../core/target/github';
import { strip } from '../../kernel/escapes/strip';
import { environment } from '../../kernel/host/process';
import { paths } from '../../kernel/host/runtime';
import { frameOf, positionOf } from '../code/code';
import { leadingMark } from '../code/marks';
import { filePath, relativeTo } from '../location';
import { type DiagnosticData, type DiagnosticInput, dataOf } from './data';
import type { Diagnostic } from './diagnostic';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' };

/** The place of the first mark, as GitHub takes it: its last column is included, and one across lines has no columns. */
function placeOf(data: DiagnosticData): Record<string, number | undefined> {
  const mark = leadingMark(data.marks);
  let { line, column, endLine = line, length = 1, endColumn = column && column + length } = mark ?? {};
  if (mark && data.source !== undefined) {
    const frame = frameOf(data.source, { ...data, marks: [mark] }, 'error');
    const [{ start, end }] = frame.ranges;
    ({ line, column } = positionOf(frame, start));
    ({ line: endLine, column: endColumn } = positionOf(frame, Math.max(start, end - 1)));
    endColumn++;
  }
  if (line !== endLine || !column) return { line, endLine };
  return { line, endLine, col: column, endColumn: Math.max(column, (endColumn as number) - 1) };
}

/** On GitHub Actions, writes the annotation for a diagnostic to stdout, so that it shows beside the code. Elsewhere it writes nothing. */
export function annotate(diagnostic: Diagnostic | DiagnosticInput): void {
  const data = dataOf(diagnostic);
  if (ciService(environment.env) !== 'github') return;
  const { severity, message, code, path, help, url } = data;
  const file =
    path &&
    relativeTo(process.env.GITHUB_WORKSPACE ?? '', paths().resolve(filePath(path))).replaceAll(paths().sep, '/');
  const text = strip([message, help, url].filter(Boolean).join('\n'));
  losslessWriter(process.stdout)(
    githubCommand(COMMANDS[severity], text, {
      title: code === undefined ? code : strip(String(code)),
      file,
      ...placeOf(data),
    }),
  );
}
