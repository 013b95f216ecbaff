/** The names of the root entry: each can be imported by itself, and is a property of `init`. */
import { finish } from './console/arguments';
import { checkString } from './core/base/errors';
import { adapt as adaptText } from './core/escapes/adapt';
import { strip as stripText } from './core/escapes/strip';
import { checkLevel, type Level } from './core/sgr/level';
import { stdout } from './core/stream/host';
import { drawItself, isStyled } from './core/text/mark';
import type { Styled } from './core/text/styled';

export { defaultStyles, revert, styles } from './console/defaults';
export { format } from './console/format';
export { defaults, parser } from './console/init';
export { restore, stderr } from './console/patch';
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
export { write } from './console/write';
export { MODES as modes } from './core/stream/flags';
export { explain, levelOf } from './core/stream/levels';
export { render } from './core/text/render';
export { ansi } from './core/text/styled';

function textFrom(text: string | Styled, level: Level): string {
  return isStyled(text) ? drawItself(text, level) : checkString('text', text);
}

/** Removes every escape sequence. */
export function strip(text: string | Styled): string {
  return stripText(typeof text === 'string' ? text : textFrom(text, 0));
}

/** Lowers the colours in `text` to `level`. Level 0 removes styles and links. */
export function adapt(text: string | Styled, level: Level): string {
  return adaptText(textFrom(text, checkLevel(level)), level);
}

/** The arguments to spread into a console that is not patched. */
export function toConsoleArgs(...args: unknown[]): unknown[] {
  return finish(stdout(), args);
}
