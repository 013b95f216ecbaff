import type { ColorLevel } from '../sgr/level';

/** Whether colour is on everywhere, on terminals only, or nowhere. */
export type Mode = 'always' | 'auto' | 'never';

/** The three modes, by name. */
export interface Modes {
  /** Colour on every stream. */
  readonly always: 'always';
  /** Colour on a terminal. */
  readonly auto: 'auto';
  /** No colour. */
  readonly never: 'never';
}

/** The three modes. */
export const MODES: Modes = { always: 'always', auto: 'auto', never: 'never' };

/** The flags that turn colour on and off. One that is left out is not parsed. */
export interface FlagNames {
  /** The flag that turns colour on, such as `'--color'`. */
  always?: string | undefined;
  /** The flag that turns colour off, such as `'--no-color'`. */
  never?: string | undefined;
}

/** The flags that are read unless a program names others. */
export const DEFAULT_FLAGS: Required<FlagNames> = { always: '--color', never: '--no-color' };

/** What the user or the program asked for. */
export interface Request {
  readonly mode: Mode;
  /** The flag or call that asked, if any did. */
  readonly source?: string;
  readonly depth?: ColorLevel;
  /** Flags whose value is unknown. */
  readonly ignored?: readonly string[];
}

/** Whether `value` is one of the three modes. */
export function isMode(value: unknown): value is Mode {
  return value === 'always' || value === 'auto' || value === 'never';
}

function readValue(value: string): Pick<Request, 'mode' | 'depth'> | undefined {
  if (/^(?:always|yes|force|true)$/i.test(value)) return { mode: 'always' };
  if (/^(?:never|no|none|false)$/i.test(value)) return { mode: 'never' };
  if (/^(?:auto|tty|if-tty)$/i.test(value)) return { mode: 'auto' };
  if (/^(?:16m|truecolor|full)$/i.test(value)) return { mode: 'always', depth: 3 };
  if (value === '256') return { mode: 'always', depth: 2 };
  return value === '16' ? { mode: 'always', depth: 1 } : undefined;
}

/** What the colour flags in `argv` ask for. The last one wins. */
export function readFlags(argv: readonly string[], { always, never }: FlagNames): Request {
  let request: Request = { mode: 'auto' };
  const ignored: string[] = [];
  for (let index = 0; index < argv.length && argv[index] !== '--'; index++) {
    const argument = argv[index];
    const following = argv[index + 1];
    if (argument === always) {
      const hasValue = always.startsWith('--') && isMode(following);
      request = hasValue ? { mode: following, source: `${always} ${following}` } : { mode: 'always', source: always };
    } else if (argument === never) {
      request = { mode: 'never', source: never };
    } else if (always && argument.startsWith(`${always}=`)) {
      const value = readValue(argument.slice(always.length + 1));
      if (value) request = { ...value, source: argument };
      else ignored.push(argument);
    } else if (/^-[a-z\d]+$/i.test(argument)) {
      for (const letter of argument) {
        if (`-${letter}` === always) request = { mode: 'always', source: always };
        if (`-${letter}` === never) request = { mode: 'never', source: never };
      }
    }
  }
  return { ...request, ignored };
}
