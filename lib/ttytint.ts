import { FULL } from './console/edition';
import { type Init, rootOf } from './kernel/console/init';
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
export interface Ttytint extends Init<Ttytint>, Members {}

/**
 * Reads the colour flags, patches the console once, and returns the module.
 * @example
 * const { ansi } = require('ttytint')();
 * console.error('cannot open %s', ansi('config.json').red);
 */
export const ttytint = rootOf<Ttytint>(FULL, members);
