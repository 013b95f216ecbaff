/** The names of the root entry of ttytint-core: each can be imported by itself, and is a property of `init`. */
import { checkString } from '../base/errors';
import { BASIC } from '../console/edition';
import { type Format, formatOf } from '../console/format';
import { type Defaults, defaultsOf } from '../console/init';
import type { StyleTable } from '../console/methods';
import { type Write, writeOf } from '../console/write';
import { strip as stripText } from '../escapes/strip';
import { stdout } from '../host/process';
import { isStream, type Writable } from '../host/writable';
import { type ColorLevel, checkLevel, NO_COLOR } from '../sgr/level';
import type { Spec } from '../sgr/spec';
import { PLAIN } from '../sgr/style';
import { levelOf } from '../target/levels';
import { canvasOf } from '../text/canvas';
import { isStyled, renderStyled } from '../text/mark';
import { basicRenderer } from '../text/renderer';
import { BasicValue, contentOf, separated } from '../text/styled';
import type { StyledChain } from '../text/styled-types';

export { parser } from '../console/init';
export { restore, stderr } from '../console/patch';
export { levelOf };

/** A value with a style, and no escape codes yet. Each step of a chain returns a new value. */
export interface Styled extends StyledChain<Styled> {
  /** Applies styles by name, as in `'red.bold'`. */
  color(spec: Spec): Styled;
}

const unstyled = (content: unknown): Styled => new BasicValue(content, PLAIN, false) as unknown as Styled;

/** Wraps a value so that styles can be chained on it. As a template tag, it joins text and styled values into one. */
export function ansi(value: unknown, ...values: unknown[]): Styled {
  return unstyled(contentOf(value, values));
}

/** Joins values with `separator` between them and keeps their styles, which `Array#join` would drop. */
export function join(values: Iterable<unknown>, separator: unknown = ''): Styled {
  return unstyled(separated(values, separator));
}

/** Gives each console method a default style, such as red for `console.error`, and returns a function that undoes this. */
export const defaults: Defaults<StyleTable> = defaultsOf(BASIC);

/** Returns what `util.format` would, with colours. */
export const format: Format = formatOf(basicRenderer);

/** Formats its arguments for a stream, as `console.log` does, and writes them with no added line break. */
export const write: Write = writeOf(basicRenderer);

/** Returns the string for `value`, with escape codes. `where` is a stream or a colour level. The default is stdout. */
export function render(value: unknown, where: ColorLevel | Writable = stdout() as Writable): string {
  if (typeof where !== 'object' || where === null)
    return basicRenderer.draw(value, basicRenderer.canvases[checkLevel(where)]);
  if (!isStream(where))
    throw new TypeError('render takes a stream or a level; the fields of a target are in the package ttytint');
  return basicRenderer.draw(value, canvasOf(basicRenderer.targetOf(where, levelOf(where))));
}

/** Removes every escape sequence. */
export function strip(text: string | Styled): string {
  return stripText(isStyled(text) ? renderStyled(text, NO_COLOR) : checkString('text', text));
}
