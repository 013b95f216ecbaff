import { checkFunction, mismatch } from '../kernel/base/errors';
import { warnOfTypos } from '../kernel/base/typos';
import { afterSnapshot, commandLine } from '../kernel/host/process';
import {
  DEFAULT_FLAGS,
  type FlagNames,
  isMode,
  MODES,
  type Mode,
  type Modes,
  type Request,
  readFlags,
} from '../kernel/target/flags';
import { setFlags } from '../kernel/target/levels';
import { override } from './defaults';
import type { StyleTable } from './methods';
import { patch, stderr } from './patch';
import { state } from './state';

/** A function that reads the command line in place of the built-in parser, and returns the mode. */
export type Parser = (modes: Modes, option: FlagNames, argv: string[]) => Mode;

/** The options of `init`. */
export interface InitOptions extends FlagNames {
  /** Adapts the codes in everything that the console prints, not only in styled values. */
  adapt?: boolean;
}

/** Flag names and settings, a parser of your own, or `false` to parse no flags. */
export type InitOption = InitOptions | Parser | boolean | null;

const OPTIONS = ['always', 'never', 'adapt'];

/** The built-in parser, in the shape that a custom one has. */
export const parser = Object.assign(
  (_modes?: Modes | null, option?: FlagNames | null, argv?: readonly string[]): Mode =>
    readFlags(argv ?? [], warnOfTypos('parser', option, OPTIONS) ?? DEFAULT_FLAGS).mode,
  {
    /** The three modes. */
    modes: MODES,
    /** The default flag names. */
    option: DEFAULT_FLAGS,
  },
  MODES,
);

export function initialize(option?: InitOption, parse?: Parser | null, force?: boolean): void {
  if (typeof option === 'string' || typeof option === 'number') {
    throw new TypeError(mismatch('option', 'an object, a parser function or false', option));
  }
  const options = typeof option === 'object' && option ? warnOfTypos('init', option, OPTIONS) : {};
  const custom = typeof option === 'function' ? option : parse;
  const read = (): void =>
    setFlags(option === false && !custom ? { mode: 'auto' } : readRequest(flagNames(options), custom));
  read();
  afterSnapshot(read);
  if (options.adapt !== undefined) state.adaptsEverything = Boolean(options.adapt);
  patch(Boolean(force));
}

function flagNames({ always, never }: InitOptions): FlagNames {
  for (const name of [always, never]) {
    if (name && !/^--?[^-]/.test(name)) throw new TypeError(mismatch('A flag name', 'like "-c" or "--colour"', name));
  }
  return always === undefined && never === undefined ? DEFAULT_FLAGS : { always, never };
}

function readRequest(names: FlagNames, custom: Parser | null | undefined): Request {
  if (!custom || custom === parser) return readFlags(commandLine(), names);
  const mode = checkFunction('parser', custom)(MODES, names, commandLine());
  if (!isMode(mode)) throw new TypeError(mismatch('The result of the parser', '"always", "auto" or "never"', mode));
  return { mode, source: `the parser returned ${mode}` };
}

/**
 * Gives each console method a default style, such as red for `console.error`, and returns a function that undoes
 * this. It calls `init` with the other arguments if that has not run. A boolean `option` is also passed to `stderr`.
 */
export function defaults(
  styles?: StyleTable | null,
  option?: InitOption,
  parse?: Parser | null,
  force?: boolean,
): () => void {
  const revert = override(styles);
  try {
    if (force || state.layers.length === 0) initialize(option, parse, force);
    else warnOfTypos('init', option, OPTIONS);
  } catch (error) {
    revert();
    throw error;
  }
  if (typeof option === 'boolean') stderr(option);
  return revert;
}
