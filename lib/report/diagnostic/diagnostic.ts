import type { Line } from '../../core/block/layout';
import { roleStyle } from '../../core/sgr/roles';
import type { Canvas } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { ansi, deferred, type Styled, StyledValue } from '../../core/text/styled';
import { PLAIN, type Style } from '../../kernel/sgr/style';
import { frameOf } from '../code/code';
import { type CodeFrame, drawFrame, highestNumber } from '../code/frame';
import { Gutter } from '../code/gutter';
import { hasPlace, leadingMark } from '../code/marks';
import { recentSources, type SourceCache } from '../code/source-cache';
import { addressPart, indentedLines, linesOf, type Part, report, textPart } from '../layout';
import { locationOf, withLinks } from '../location';
import {
  type CheckedData,
  type DiagnosticData,
  type DiagnosticInput,
  type Fix,
  readDiagnostic,
  type Severity,
} from './data';
import { checkOverlap, drawHunks, highestInHunks, hunksOf } from './fix';

/** A block that is also data. */
export interface Diagnostic extends Styled {
  /** Returns its data, which is what `JSON.stringify` writes. */
  toJSON(): DiagnosticData;
}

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

/** A message with only its first line as a heading, so that a long chain of reasons stays readable. */
export function withBoldStart(message: unknown): Styled {
  if (typeof message === 'string') {
    const [first] = message.split('\n', 1);
    return ansi`${ansi`${withLinks(first)}`.color('heading')}${withLinks(message.slice(first.length))}`;
  }
  return deferred((show, _level, canvas) =>
    show(message).replace(/.*/, (first) => styleText(first, roleStyle('heading'), canvas as Canvas)),
  );
}

/** Gathers the paragraphs below a diagnostic's heading. Its frames and fixes share one gutter. */
class Body {
  private readonly parts: ((columns: number, canvas: Canvas, gutter: Gutter) => readonly Line[])[] = [];
  private highest = 0;
  private readonly data: CheckedData;
  private readonly sources: SourceCache;

  constructor(data: CheckedData, sources: SourceCache) {
    this.data = data;
    this.sources = sources;
  }

  addText(part: Part): void {
    this.parts.push((columns, canvas) => indentedLines(part, INDENT, columns, canvas));
  }

  addLabelled(label: string, text: unknown, toPart = textPart): void {
    this.addText(toPart(ansi`${ansi(label).color('info')}${text === '' ? '' : ' '}${withLinks(text)}`));
  }

  /** Adds the frame of a place, or its location and labels where there is no source to show. */
  addPlace(place: Omit<DiagnosticData, 'message'>, role: Severity): CodeFrame | undefined {
    const { path, source, marks = [] } = place;
    const frame = source === undefined ? undefined : frameOf(source, place, role, this.sources);
    if (frame && marks.some(hasPlace)) {
      this.highest = Math.max(this.highest, highestNumber(frame));
      this.parts.push((columns, canvas, gutter) => drawFrame(frame, columns, canvas, gutter));
      return frame;
    }
    if (path) this.addText(addressPart(locationOf(path, leadingMark(marks) ?? {})));
    for (const { label } of marks) if (label) this.addText(textPart(label));
    return frame;
  }

  addFix(name: string, label: string, fix: Fix, frame: CodeFrame | undefined): void {
    if (!frame) checkOverlap(name, fix);
    const hunks = frame ? hunksOf(name, fix, frame) : [];
    if (fix.message || hunks.length > 0) this.addLabelled(label, fix.message ?? '');
    this.highest = Math.max(this.highest, highestInHunks(hunks));
    this.parts.push((_columns, canvas, gutter) => drawHunks(hunks, gutter, canvas));
  }

  draw(columns: number, canvas: Canvas): Line[] {
    const gutter = new Gutter(this.highest, this.data.numbers ?? true, columns, canvas);
    return this.parts.flatMap((part) => part(columns, canvas, gutter));
  }
}

/** The function that draws all of a diagnostic. Making it finds the marks and checks the edits. */
export function diagnosticPart(data: CheckedData, sources: SourceCache): Part {
  const { severity, message, code, help, url, fix, suggestions = [], related = [], notes = [], context, unit } = data;
  const body = new Body(data, sources);
  const frame = body.addPlace(data, severity);
  for (const { message, path = data.path, source, marks } of related) {
    body.addLabelled('related:', message);
    const isSameFile = path === data.path && (source === undefined || source === data.source);
    if (marks || !isSameFile)
      body.addPlace(isSameFile ? { ...data, marks } : { path, source, marks, context, unit }, 'info');
  }
  for (const note of notes) body.addLabelled('note:', note);
  if (help) body.addLabelled('help:', help);
  if (fix) body.addFix('fix', 'fix:', fix, frame);
  for (const [index, suggestion] of suggestions.entries())
    body.addFix(
      `suggestions[${index}]`,
      suggestions.length > 1 ? `suggestion ${index + 1}:` : 'suggestion:',
      suggestion,
      frame,
    );
  if (url) body.addLabelled('see:', ansi`${withLinks(url)}`.color('path'), addressPart);

  const name = ansi`${severity}${code === undefined ? '' : `[${code}]`}`.color(severity).bold;
  const heading = ansi`${name}: ${withBoldStart(message)}`;
  return (columns, canvas) => [...linesOf(heading, columns, canvas), ...body.draw(columns, canvas)];
}

/**
 * Returns a block for one error, warning or remark of a tool: a heading, the marked source, related places, notes and
 * fixes. `JSON.stringify` writes its data.
 */
export function diagnostic(given: DiagnosticInput): Diagnostic {
  const data = readDiagnostic(given);
  const { content } = report(diagnosticPart(data, recentSources)) as unknown as StyledValue;
  return new DiagnosticValue(content, PLAIN, false, data) as unknown as Diagnostic;
}
