import { type InitOption, initialize, type Parser } from './console/init';
import type { Mode } from './core/stream/flags';
import { getMode, setMode } from './core/stream/levels';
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
  /** Reads the flags, patches the console once, and returns the module. */
  (option?: InitOption, parser?: Parser | null, force?: boolean): Ttytint;
  /** Whether colour is `'always'` on, `'never'`, or `'auto'`. It can be set at any time. */
  mode: Mode;
}

function init(option?: InitOption, parse?: Parser | null, force?: boolean): Ttytint {
  initialize(option, parse, force);
  return ttytint;
}

Object.defineProperty(init, 'mode', { enumerable: true, get: getMode, set: setMode });

/** Reads the flags, patches the console once, and returns the module. */
export const ttytint = Object.assign(init, members) as Ttytint;
