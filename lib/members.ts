/** The names of the root entry: each can be imported by itself, and is a property of `init`. */

import { finish } from './console/arguments';
import { readWhere, type Where } from './core/target/where';
import { CANVASES, canvasOf } from './core/text/canvas';
import { draw, renderer } from './core/text/render';
import type { Styled } from './core/text/styled';
import { readThemes } from './core/text/theme';
import { checkString } from './kernel/base/errors';
import { type Format, formatOf } from './kernel/console/format';
import type { AnyConsole } from './kernel/console/state';
import { type Write, writeOf } from './kernel/console/write';
import { adapt as adaptText } from './kernel/escapes/adapt';
import { strip as stripText } from './kernel/escapes/strip';
import { environment, stdout } from './kernel/host/process';
import { type ColorLevel, checkLevel } from './kernel/sgr/level';
import type { Explanation } from './kernel/target/decision';
import { explain as explainLevel } from './kernel/target/levels';
import { isStyled, renderStyled } from './kernel/text/mark';

export { defaults, revert, styles } from './console/defaults';
export {
  attributes,
  background,
  colors,
  foreground,
  keys,
  map,
  originals as console,
  stringify,
} from './console/ttycolor';
export { targetOf } from './core/target/where';
export { ansi, join } from './core/text/styled';
export { defaultStyles } from './kernel/console/defaults';
export { parser } from './kernel/console/init';
export { restore, stderr } from './kernel/console/patch';
export { MODES as modes } from './kernel/target/flags';
export { levelOf } from './kernel/target/levels';

/**
 * Returns what `util.format` would, with colours. If the first argument is a function that returns false, the text is
 * plain.
 */
export const format: Format = /* @__PURE__ */ formatOf(renderer);

/** Formats its arguments for a stream, as `console.log` does, and writes them with no added line break. */
export const write: Write = /* @__PURE__ */ writeOf(renderer);

function textFrom(text: string | Styled, level: ColorLevel): string {
  return isStyled(text) ? renderStyled(text, level) : checkString('text', text);
}

/**
 * Returns the colour level of a stream and the reason for it. It reads the environment again, and the reason also
 * names any setting that was ignored.
 */
export function explain(stream?: object): Explanation {
  const { level, reason } = explainLevel(stream);
  const problems = environment.env.TTYTINT_THEME ? readThemes().problems : [];
  return { level, reason: [reason, ...problems].join('; ignored in TTYTINT_THEME: ') };
}

/**
 * Returns the string for `value`, with escape codes. `where` is a stream, a colour level, or some fields of a target.
 * The default is stdout.
 */
export function render(value: unknown, where?: Where): string {
  return draw(value, (typeof where === 'number' && CANVASES[where]) || canvasOf(readWhere(where)));
}

/** Removes every escape sequence. */
export function strip(text: string | Styled): string {
  return stripText(typeof text === 'string' ? text : textFrom(text, 0));
}

/** Lowers the colours in `text` to `level`. Level 0 removes styles and links. */
export function adapt(text: string | Styled, level: ColorLevel): string {
  return adaptText(textFrom(text, checkLevel(level)), level);
}

/** Returns the arguments to spread into a console that is not patched. */
export function toConsoleArgs(...args: unknown[]): unknown[] {
  return finish(renderer, console as unknown as AnyConsole, stdout(), args);
}
