import { finish } from './console/arguments';
import { defaultStyles, revert, styles } from './console/defaults';
import { format } from './console/format';
import { defaults, type InitOption, initialize, type Parser, parser } from './console/init';
import { restore, stderr } from './console/patch';
import { attributes, background, colors, foreground, keys, map, originals, stringify } from './console/ttycolor';
import { write } from './console/write';
import { checkString } from './core/base/errors';
import { adapt, strip } from './core/escapes/filters';
import { checkLevel, type Level } from './core/sgr/level';
import { MODES, type Mode } from './core/stream/flags';
import { stdout } from './core/stream/host';
import { explain, getMode, levelOf, setMode } from './core/stream/levels';
import { render } from './core/text/render';
import { spanOf } from './core/text/span';
import { ansi, type Styled } from './core/text/styled';

function textFrom(text: string | Styled, level: Level): string {
  return spanOf(text) ? render(text, level) : checkString('text', text);
}

const members = {
  ansi,
  defaults,
  format,
  write,
  render,
  levelOf,
  explain,
  restore,
  stderr,
  /** Removes every escape sequence. */
  strip: (text: string | Styled): string => strip(textFrom(text, 0)),
  /** Lowers the colours in `text` to `level`. Level 0 removes styles and links. */
  adapt: (text: string | Styled, level: Level): string => adapt(textFrom(text, checkLevel(level)), level),
  /** The arguments to spread into a console that is not patched. */
  toConsoleArgs: (...args: unknown[]): unknown[] => finish(stdout(), args),
  styles,
  defaultStyles,
  revert,
  parser,
  modes: MODES,
  console: originals,
  keys,
  colors,
  map,
  attributes,
  foreground,
  background,
  stringify,
};

type Members = typeof members;

interface Ttytint extends Members {
  /** Reads the flags, patches the console once, and returns the module. */
  (option?: InitOption, parser?: Parser | null, force?: boolean): Ttytint;
  mode: Mode;
}

function init(option?: InitOption, parse?: Parser | null, force?: boolean): Ttytint {
  initialize(option, parse, force);
  return ttytint;
}

Object.defineProperty(init, 'mode', { enumerable: true, get: getMode, set: setMode });
const ttytint = Object.assign(init, members) as Ttytint;

declare namespace ttytint {
  export type Explanation = import('./core/stream/decision').Explanation;
  export type InitOptions = import('./console/init').InitOptions;
  export type Level = import('./core/sgr/level').Level;
  export type MethodStyles = import('./console/methods').MethodStyles;
  export type Mode = import('./core/stream/flags').Mode;
  export type Parser = import('./console/init').Parser;
  export type Spec = import('./core/sgr/spec').Spec;
  export type Styled = import('./core/text/styled').Styled;
  export type StyleTable = import('./console/methods').StyleTable;
  export type WriteOptions = import('./console/write').WriteOptions;
}

export = ttytint;
