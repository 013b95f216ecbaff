import { CANVASES, type Canvas } from '../core/text/canvas';
import { draw } from '../core/text/render';
import { checkChoice } from '../kernel/base/errors';
import { effectOf } from '../kernel/escapes/effect';
import { findSequence, sequenceEnd } from '../kernel/escapes/scanner';
import { type Code, groupClosedBy, namedCode } from '../kernel/sgr/codes';
import { NO_COLOR } from '../kernel/sgr/level';
import { NO_PEN, type Pen, withCodes, withoutGroups } from '../kernel/sgr/pen';
import { Style } from '../kernel/sgr/style';
import { toJson } from '../kernel/text/json';
import { Span, spanOf } from '../kernel/text/span';

export type Intensity = 'bold' | 'faint' | 'nointensity';
export type Underline = 'underline' | 'nounderline';
export type TextFormat = Intensity | Underline;

const INTENSITY = groupClosedBy(22);
const UNDERLINE = groupClosedBy(24);

/** The group that each format takes over, and the attribute that it puts there. */
const FORMATS: Readonly<Record<TextFormat, readonly [group: number, attribute?: string]>> = {
  bold: [INTENSITY, 'bold'],
  faint: [INTENSITY, 'dim'],
  nointensity: [INTENSITY],
  underline: [UNDERLINE, 'underline'],
  nounderline: [UNDERLINE],
};

export const TEXT_FORMATS = Object.keys(FORMATS) as TextFormat[];

function contentOf(value: unknown): unknown {
  if (typeof value !== 'object' || spanOf(value)) return value;
  if (value instanceof Error) return String(value);
  return toJson(value, (item) => (typeof item === 'bigint' ? String(item) : item));
}

/** The values of a line that is not yet printed, and the style that the next one takes. */
export class Session {
  pen: Pen = NO_PEN;
  private readonly defaults: readonly TextFormat[];
  private queue: { readonly span: Span; readonly isMessage: boolean }[] = [];

  constructor(defaults: readonly TextFormat[]) {
    this.defaults = defaults;
    this.reset();
  }

  reset(): void {
    this.pen = NO_PEN;
    for (const format of this.defaults) this.setFormat(format);
  }

  setCodes(codes: readonly Code[]): void {
    this.pen = withCodes(this.pen, codes);
  }

  setFormat(format: TextFormat): void {
    const [group, attribute] = FORMATS[checkChoice('format', format, TEXT_FORMATS)];
    this.pen = withCodes(withoutGroups(this.pen, group), attribute ? [namedCode(attribute)] : []);
  }

  /** Styles in raw codes go into the pen. Anything else is written as it is. */
  addCodes(codes: string): void {
    for (let start = 0, end = 0; start < codes.length; start = end) {
      const next = findSequence(codes, start, true);
      end = next === start ? sequenceEnd(codes, start) : next < 0 ? codes.length : next;
      const piece = codes.slice(start, end);
      const effect = effectOf(piece);
      if (effect) this.pen = effect.applyTo(this.pen);
      else this.enqueue(piece, false);
    }
  }

  addValue(value: unknown): void {
    if (value !== undefined && value !== null) this.enqueue(contentOf(value), true);
  }

  /** Empties the queue. */
  take(canvas: Canvas): { printables: string[]; messages: string[] } {
    const queue = this.queue;
    this.queue = [];
    return {
      printables: [...queue.map(({ span }) => draw(span, canvas)), '\n'],
      messages: queue.filter(({ isMessage }) => isMessage).map(({ span }) => draw(span, CANVASES[NO_COLOR])),
    };
  }

  private enqueue(content: unknown, isMessage: boolean): void {
    this.queue.push({ span: new Span(content, new Style(this.pen), false), isMessage });
  }
}
