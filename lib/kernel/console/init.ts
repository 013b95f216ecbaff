import { checkFunction, mismatch } from '../base/errors';
import { warnOfTypos } from '../base/typos';
import { afterSnapshot, commandLine } from '../host/process';
import {
  DEFAULT_FLAGS,
  type FlagNames,
  isMode,
  MODES,
  type Mode,
  type Modes,
  type Request,
  readFlags,
} from '../target/flags';
import { getMode, setFlags, setMode } from '../target/levels';
import { override } from './defaults';
import type { Edition } from './edition';
import { isPatched } from './layers';
import type { StyleTable } from './methods';
import { patch, stderr } from './patch';
import { state } from './state';

/** A function that reads the command line in place of the built-in parser, and returns the mode. */
export type Parser = (modes: Modes, option: FlagNames, argv: string[]) => Mode;

/** The options of `init`. */
export interface InitOptions extends FlagNames {
  /** Adapts the codes in everything that the console prints, not only in styled values. */
  adapt?: boolean | undefined;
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

/** Reads the flags, and patches the console with `edition`. */
export function initialize(edition: Edition, option?: InitOption, parse?: Parser | null, force?: boolean): void {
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
  patch(edition, Boolean(force));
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

/** The function `defaults`, for a type of table. */
export type Defaults<Table> = (
  styles?: Table | null,
  option?: InitOption,
  parse?: Parser | null,
  force?: boolean,
) => () => void;

/** The `defaults` of an edition. */
export function defaultsOf(edition: Edition): Defaults<StyleTable> {
  return function defaults(styles, option, parse, force) {
    const revert = override(edition.renderer, styles);
    try {
      if (force || !isPatched(edition)) initialize(edition, option, parse, force);
      else warnOfTypos('init', option, OPTIONS);
    } catch (error) {
      revert();
      throw error;
    }
    if (typeof option === 'boolean') stderr(option);
    return revert;
  };
}

/** `init`, which returns the module `Root`. */
export interface Init<Root> {
  /**
   * Reads the colour flags, patches the console once, and returns the module.
   * @param option Flag names and settings, a parser of your own, or `false` to parse no flags.
   * @param parser Returns the mode in place of the built-in parser.
   * @param force Patches again, over functions that were put on the console since.
   */
  (option?: InitOption, parser?: Parser | null, force?: boolean): Root;
  /** Whether colour is `'always'` on, `'never'`, or `'auto'`. It can be set at any time. */
  mode: Mode;
}

/** The root entry of an edition, which is `init` with `members` on it. */
export function rootOf<Root>(edition: Edition, members: object): Root {
  function init(option?: InitOption, parse?: Parser | null, force?: boolean): unknown {
    initialize(edition, option, parse, force);
    return init;
  }
  Object.defineProperty(init, 'mode', { enumerable: true, get: getMode, set: setMode });
  return Object.assign(init, members) as Root;
}
