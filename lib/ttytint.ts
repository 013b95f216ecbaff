import { type InitOption, initialize, type Parser } from './console/init';
import type { Mode } from './kernel/target/flags';
import { getMode, setMode } from './kernel/target/levels';
import {
  adapt,
  ansi,
  attributes,
  background,
  colors,
  console,
  defaultStyles,
  defaults,
  explain,
  foreground,
  format,
  join,
  keys,
  levelOf,
  map,
  modes,
  parser,
  render,
  restore,
  revert,
  stderr,
  stringify,
  strip,
  styles,
  targetOf,
  toConsoleArgs,
  write,
} from './members';

type Members = typeof import('./members');

const members: Members = {
  adapt,
  ansi,
  attributes,
  background,
  colors,
  console,
  defaults,
  defaultStyles,
  explain,
  foreground,
  format,
  join,
  keys,
  levelOf,
  map,
  modes,
  parser,
  render,
  restore,
  revert,
  stderr,
  stringify,
  strip,
  styles,
  targetOf,
  toConsoleArgs,
  write,
};

/** The root entry, which is `init` with every other name on it. */
export interface Ttytint extends Members {
  /**
   * Reads the colour flags, patches the console once, and returns the module.
   * @param option Flag names and settings, a parser of your own, or `false` to parse no flags.
   * @param parser Returns the mode in place of the built-in parser.
   * @param force Patches again, over functions that were put on the console since.
   */
  (option?: InitOption, parser?: Parser | null, force?: boolean): Ttytint;
  /** Whether colour is `'always'` on, `'never'`, or `'auto'`. It can be set at any time. */
  mode: Mode;
}

function init(option?: InitOption, parse?: Parser | null, force?: boolean): Ttytint {
  initialize(option, parse, force);
  return ttytint;
}

Object.defineProperty(init, 'mode', { enumerable: true, get: getMode, set: setMode });

/**
 * Reads the colour flags, patches the console once, and returns the module.
 * @example
 * const { ansi } = require('ttytint')();
 * console.error('cannot open %s', ansi('config.json').red);
 */
export const ttytint = Object.assign(init, members) as Ttytint;
