/** A diagnostic as plain data, and the checks of that. */

import type { Styled } from '../../core/text/styled';
import { checkChoice, checkKeys, checkList, checkString, mismatch } from '../../kernel/base/errors';
import { isStyled } from '../../kernel/text/mark';
import { CODE_OPTIONS, type CodeOptions } from '../code/code';
import { checkMark, checkMarks, hasPlace, type Mark } from '../code/marks';

/** How serious a diagnostic is. This is also the role that colours it. */
export type Severity = 'error' | 'warning' | 'info';

/** A replacement of one part of the source. Its position has the same fields as a mark's. */
export interface Edit extends Omit<Mark, 'label' | 'secondary'> {
  /** What takes the place of that part. It is empty for a deletion. */
  text: string;
}

/** A change that fixes the problem. */
export interface Fix {
  /** What the change does. */
  message?: string | Styled | undefined;
  /** Its edits, in any order. They may not overlap. */
  edits: readonly Edit[];
}

/** Another place that has to do with the fault, such as an earlier declaration. */
export interface Related {
  /** What the place has to do with it. */
  message: string | Styled;
  /** Its file. The default is the diagnostic's own. */
  path?: string | undefined;
  /** The text of that file. For the diagnostic's own file it need not be given again. */
  source?: string | undefined;
  /** What to underline there. */
  marks?: readonly Mark[] | undefined;
}

/** What is wrong, where, and what to do about it. It takes the options of `code` too. */
export interface DiagnosticData extends CodeOptions {
  /** The default is `'error'`. */
  severity?: Severity | undefined;
  /** What is wrong. Only its first line is bold. */
  message: string | Styled;
  /** The name or number of the rule. */
  code?: string | number | undefined;
  /** The text of the file. Without it, only the location shows. */
  source?: string | undefined;
  /** What to do about it. A block such as a `diff` goes on lines of its own. */
  help?: unknown;
  /** A page that explains it. */
  url?: string | undefined;
  /** The change that fixes it, which shows as the lines before and after. */
  fix?: Fix | undefined;
  /** Changes of which the reader may pick one. */
  suggestions?: readonly Fix[] | undefined;
  /** Other places, in this file or in others. */
  related?: readonly Related[] | undefined;
  /** Texts or blocks that show after the frame. */
  notes?: readonly unknown[] | undefined;
}

/** `DiagnosticData` as tools give it, where a field that they do not have may be null. */
export interface DiagnosticInput extends Omit<DiagnosticData, 'code' | 'url' | 'source'> {
  /** The name or number of the rule. */
  code?: string | number | null | undefined;
  /** A page that explains it. */
  url?: string | null | undefined;
  /** The text of the file. Without it, only the location shows. */
  source?: string | null | undefined;
}

/** Checked data, which always has its severity. */
export type CheckedData = DiagnosticData & { severity: Severity };

const OPTIONAL = ['code', 'url', 'source', 'fix', 'suggestions', 'related', 'notes'] as const;
type Optional = (typeof OPTIONAL)[number];
const KEYS = ['severity', 'message', 'help', ...OPTIONAL, ...CODE_OPTIONS];
const SEVERITIES = ['error', 'warning', 'info'] as const;

function checkMessage(name: string, message: unknown): void {
  if (message === undefined || message === null) throw new TypeError(mismatch(name, 'a text', message));
}

function checkFix(name: string, fix: Fix, firstLine = 1): Fix {
  const edits = checkList(`${name}.edits`, checkKeys(name, fix, ['message', 'edits']).edits).map((edit, index) => {
    const editName = `${name}.edits[${index}]`;
    const { text, ...place } = Object(edit) as Edit;
    const mark = checkMark(editName, place, firstLine);
    if (!hasPlace(mark)) throw new TypeError(`${editName} needs either a line and column, or a start and end`);
    return { ...mark, text: checkString(`${editName}.text`, text) };
  });
  return { ...fix, edits };
}

function checkRelated(related: Related, index: number): Related {
  const name = `related[${index}]`;
  checkMessage(`${name}.message`, checkKeys(name, related, ['message', 'path', 'source', 'marks']).message);
  for (const key of ['path', 'source'] as const)
    if (related[key] !== undefined) checkString(`${name}.${key}`, related[key]);
  return { ...related, ...(related.marks && { marks: checkMarks(related.marks) }) };
}

/** A checked copy of the data of a diagnostic. */
export function readDiagnostic(given: DiagnosticInput): CheckedData {
  const data = { ...checkKeys('diagnostic', given, KEYS) } as CheckedData;
  const { firstLine } = data;
  for (const name in data)
    if (data[name as Optional] === null && OPTIONAL.includes(name as Optional)) delete data[name as Optional];
  data.severity = checkChoice('severity', data.severity ?? 'error', SEVERITIES);
  checkMessage('message', data.message);
  for (const name of ['path', 'url'] as const) if (data[name] !== undefined) checkString(name, data[name]);
  if (data.marks) data.marks = checkMarks(data.marks, firstLine);
  if (data.fix) data.fix = checkFix('fix', data.fix, firstLine);
  if (data.suggestions)
    data.suggestions = checkList('suggestions', data.suggestions).map((fix, index) =>
      checkFix(`suggestions[${index}]`, fix, firstLine),
    );
  if (data.related) data.related = checkList('related', data.related).map(checkRelated);
  if (data.notes) data.notes = checkList('notes', data.notes);
  return data;
}

/** The checked data of a diagnostic that has been made already, by any copy of the package, or of plain data. */
export function dataOf(value: Styled | DiagnosticInput): CheckedData {
  return readDiagnostic(isStyled(value) ? ((value as Styled).toJSON() as DiagnosticData) : (value as DiagnosticInput));
}
