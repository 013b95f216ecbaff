import type { Code } from '../sgr/codes';
import type { ColorLevel } from '../sgr/level';
import { Style } from '../sgr/style';
import type { BasicTarget, Canvas } from './canvas';
import { DESCRIBE, type Drawable, isStyled } from './mark';

/** Draws a value for the level in hand. */
export type Show = (value: unknown) => string;
/** Makes finished text at render time, when the target is known. Version 0.1.0 gives no canvas. */
export type Compose<Target extends BasicTarget = BasicTarget> = (
  show: Show,
  level: ColorLevel,
  canvas?: Canvas<Target>,
) => string;

/** Values to be joined when rendered. */
export class Parts {
  readonly items: readonly unknown[];

  constructor(items: readonly unknown[]) {
    this.items = items;
  }
}

/** Content that is made by a function when it is drawn. */
export class Deferred<Target extends BasicTarget = BasicTarget> {
  readonly compose: Compose<Target>;
  /** It makes whole lines. */
  readonly isBlock: boolean;
  /** Its text needs no repainting: it has only codes of the level, and each line closes its own. */
  readonly isFitted: boolean;

  constructor(compose: Compose<Target>, isBlock = false, isFitted = isBlock) {
    this.compose = compose;
    this.isBlock = isBlock;
    this.isFitted = isFitted;
  }
}

/** What a value answers to `DESCRIBE`. It is plain data, since another version may be the one that asks. */
export interface Description {
  readonly value?: unknown;
  readonly parts?: readonly unknown[];
  readonly compose?: Compose;
  readonly isBlock?: boolean;
  /** With the theme's codes in place of roles, since a version before 0.3.0 knows none. */
  readonly codes: readonly Code[];
  readonly codesWithRoles?: readonly Code[];
  readonly isSafe: boolean;
}

/** The data of a styled value. */
export class Span {
  /** Any value, another span, `Parts` or `Deferred`. */
  declare readonly content: unknown;
  declare readonly style: Style;
  declare readonly isSafe: boolean;
  /** The value of another copy that it was read from, if drawing that takes more than the kernel has. */
  declare source?: Drawable;

  constructor(content: unknown, style: Style, isSafe: boolean) {
    this.content = content;
    this.style = style;
    // Otherwise it is inherited, which keeps `console.dir` to one line.
    if (isSafe) this.isSafe = true;
  }

  [DESCRIBE](): Description {
    const { content, style, isSafe } = this;
    const look = { codes: style.codes, codesWithRoles: style.codes, isSafe };
    if (content instanceof Parts) return { parts: content.items, ...look };
    if (content instanceof Deferred) return { compose: content.compose, isBlock: content.isBlock, ...look };
    return { value: content, ...look };
  }
}

Object.assign(Span.prototype, { isSafe: false });

function isOwnSpan(value: object): value is Span {
  try {
    return value instanceof Span;
  } catch {
    return false;
  }
}

/** `value` as a span if it is styled, whichever copy of the package made it. */
export function spanOf(value: unknown): Span | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (isOwnSpan(value)) return value;
  if (!isStyled(value)) return undefined;
  const {
    value: content,
    parts,
    compose,
    isBlock,
    codes,
    codesWithRoles,
    isSafe,
  } = (value as unknown as Span)[DESCRIBE]();
  const span = new Span(
    parts ? new Parts(parts) : compose ? new Deferred(compose, isBlock) : content,
    new Style(codesWithRoles ?? codes),
    isSafe,
  );
  if (compose || isBeyondKernel(span)) span.source = value;
  return span;
}

/** Whether a span has a link, a role or `.safe`, which only the full package can make and draw. */
export function isBeyondKernel({ style, isSafe }: Span): boolean {
  return isSafe || style.hasRoles || style.link !== undefined;
}

/** Whether any of `values` is styled. */
export function hasSpan(values: readonly unknown[]): boolean {
  for (const value of values) {
    if (spanOf(value)) return true;
  }
  return false;
}

/** How deep styled values may stand inside each other, which is well within the call stack. */
export const DEEPEST_NESTING = 1000;

/** The error for going past `DEEPEST_NESTING`. */
export function nestingError(): RangeError {
  return new RangeError('Styled values cannot nest more than 1,000 levels deep');
}

/** Whether a span adds nothing to its content. */
export function isBare({ style, isSafe }: Span): boolean {
  return style.codes.length === 0 && !isSafe;
}

/** `span` without the wrappers around it that add nothing, which do not count as nesting. */
export function unwrap(span: Span): Span {
  let innermost = span;
  for (let inner: Span | undefined = span; inner; inner = isBare(inner) ? spanOf(inner.content) : undefined)
    innermost = inner;
  return innermost;
}

/** One span with the same look as a span that only wraps other spans. */
export function flatten(span: Span): Span {
  let flat = span;
  for (let inner = spanOf(flat.content), depth = 1; inner; inner = spanOf(flat.content)) {
    if (!isBare(inner) && ++depth > DEEPEST_NESTING) throw nestingError();
    flat = new Span(inner.content, flat.style.concat(inner.style), flat.isSafe || inner.isSafe);
  }
  return flat;
}

/** Whether content is parts or deferred, and so no single value. */
export function isComposite(content: unknown): content is Parts | Deferred {
  try {
    return content instanceof Parts || content instanceof Deferred;
  } catch {
    return false;
  }
}

/** Whether content is joined parts. */
export function isParts(content: unknown): content is Parts {
  return isComposite(content) && content instanceof Parts;
}
