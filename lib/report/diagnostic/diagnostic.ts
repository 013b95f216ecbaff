import { checkChoice, checkKeys, checkString, mismatch } from '../../core/base/errors';
import type { Line } from '../../core/block/layout';
import { PLAIN, type Style } from '../../core/sgr/style';
import type { Canvas } from '../../core/text/canvas';
import { ansi, type Styled, StyledValue } from '../../core/text/styled';
import { CODE_OPTIONS, type CodeOptions, frameOf } from '../code/code';
import { drawFrame } from '../code/frame';
import { checkMarks, hasPlace } from '../code/marks';
import type { Part } from '../layout';
import { addressPart, indentedLines, linesOf, report, textPart } from '../layout';
import { locationOf, withLinks } from '../location';

/** How bad it is, which is also the role that colours it. */
export type Severity = 'error' | 'warning' | 'info';

/** What is wrong, where, and what to do about it. It takes the options of `code` too. */
export interface DiagnosticData extends CodeOptions {
  /** `'error'` unless given. */
  severity?: Severity;
  /** What is wrong. */
  message: string | Styled;
  /** The name or number of the rule. */
  code?: string | number;
  /** The text of the file. Without it, only the location shows. */
  source?: string;
  /** What to do about it. A block such as a `diff` goes on lines of its own. */
  help?: unknown;
  /** A page that explains it. */
  url?: string;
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

/** A block that is also data. */
export interface Diagnostic extends Styled {
  /** Its data, which is what `JSON.stringify` writes. */
  toJSON(): DiagnosticData;
}

const OPTIONS = ['severity', 'message', 'code', 'source', 'help', 'url', ...CODE_OPTIONS];
const INDENT = 2;

class DiagnosticValue extends StyledValue {
  readonly #data: DiagnosticData;

  constructor(content: unknown, style: Style, isSafe: boolean, data: DiagnosticData) {
    super(content, style, isSafe);
    this.#data = data;
  }

  override restyle(style: Style, isSafe: boolean): StyledValue {
    return new DiagnosticValue(this.content, style, isSafe, this.#data);
  }

  override toJSON(): DiagnosticData {
    return { ...this.#data };
  }
}

/** A checked copy of the data, with its severity. */
export function readDiagnostic(given: DiagnosticInput): DiagnosticData & { severity: Severity } {
  const { severity = 'error', ...data } = checkKeys('diagnostic', given, OPTIONS) as DiagnosticData;
  for (const name of ['code', 'url', 'source'] as const) if (data[name] === null) delete data[name];
  if (data.message === undefined || data.message === null)
    throw new TypeError(mismatch('message', 'a text', data.message));
  for (const name of ['path', 'url'] as const) if (data[name] !== undefined) checkString(name, data[name]);
  if (data.marks) data.marks = checkMarks(data.marks, data.firstLine);
  return { severity: checkChoice('severity', severity, ['error', 'warning', 'info'] as const), ...data };
}

/** A heading, the location, a frame of the source and the help. `JSON.stringify` gives its data. */
export function diagnostic(given: DiagnosticInput): Diagnostic {
  const data = readDiagnostic(given);
  const { severity, message, code, path, source, marks = [], help, url } = data;
  const frame = source === undefined || !marks.some(hasPlace) ? undefined : frameOf(source, data, severity);
  const name = ansi`${severity}${code === undefined ? '' : `[${code}]`}`.color(severity).bold;
  const heading = ansi`${name}: ${ansi`${withLinks(message)}`.color('heading')}`;
  const labelled = (label: string, text: unknown): Styled => ansi`${ansi(label).color('info')} ${text}`;
  const details = [
    !frame && path && addressPart(locationOf(path, marks.find(hasPlace) ?? {})),
    ...(frame ? [] : marks.map(({ label }) => label && textPart(label))),
    help && textPart(labelled('help:', withLinks(help))),
    url && addressPart(labelled('see:', ansi`${withLinks(url)}`.color('path'))),
  ].filter(Boolean) as Part[];

  const lines = (columns: number, canvas: Canvas): Line[] => [
    ...linesOf(heading, columns, canvas),
    ...(frame ? drawFrame(frame, columns, canvas) : []),
    ...details.flatMap((detail) => indentedLines(detail, INDENT, columns, canvas)),
  ];
  const { content } = report(lines) as unknown as StyledValue;
  return new DiagnosticValue(content, PLAIN, false, data) as unknown as Diagnostic;
}
