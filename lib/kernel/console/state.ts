import { auto } from '../host/auto';
import { CONSOLE_STREAMS } from '../host/internals';
import { isBunOrDeno, type Stream, stderr, stdout } from '../host/process';
import { shared } from '../host/shared';
import type { StyleTable } from './methods';

export type ConsoleFunction = (...args: unknown[]) => unknown;
export type AnyConsole = Record<PropertyKey, unknown>;

/** One function of the console that was replaced. */
export interface Layer {
  readonly target: AnyConsole;
  readonly key: PropertyKey;
  readonly previous: ConsoleFunction;
  readonly wrapper: ConsoleFunction;
  /** Off once restored. The wrapper may live on inside someone else's patch. */
  isActive: boolean;
}

interface ConsoleState {
  /** The patch of a full package. */
  layers: Layer[];
  /**
   * The patch of ttytint-core. It has a list of its own so that a full package, of any version, finds the console
   * unpatched and patches it.
   */
  basicLayers?: Layer[];
  toStderr: boolean;
  adaptsEverything: boolean;
  /** The tables given to `defaults` and not yet reverted, oldest first. */
  overrides: { table: StyleTable }[];
  /** The table last given to `styles`. */
  table: StyleTable | undefined;
}

export const state = shared(
  'console',
  (): ConsoleState => ({ layers: [], toStderr: false, adaptsEverything: false, overrides: [], table: undefined }),
);

/** Where a method of `target` writes. A test runner's console has streams of its own. */
export function streamOf(target: AnyConsole, method: string): Stream {
  const isError = state.toStderr || method === 'error' || method === 'warn';
  return (
    isError ? (target[CONSOLE_STREAMS.stderr] ?? stderr()) : (target[CONSOLE_STREAMS.stdout] ?? stdout())
  ) as Stream;
}

/** Whether the console lowers the codes in all that it prints to `stream`. Those of Bun and Deno write around a stream that would. */
export function adaptsFor(stream: Stream): boolean {
  return state.adaptsEverything || (auto.current !== undefined && isBunOrDeno() && stream === stderr());
}

/** Whether the console colours objects for `stream` as it does unpatched, because `ttytint/auto/stderr` leaves that stream alone. */
export function isLeftAlone(stream: Stream): boolean {
  return auto.current?.leavesStdout === true && !state.toStderr && stream === stdout();
}
