/**
 * Everything undocumented of Node's that the kernel relies on, each for something that has no public API.
 * Unless a comment says otherwise, Node 20 and all later versions that we test have it.
 */

interface Internals {
  readonly _isStdio?: boolean;
  readonly _writableState?: {
    readonly errorEmitted: boolean;
    readonly emitClose: boolean;
    readonly defaultEncoding: string;
  };
  readonly _exiting?: boolean;
}

/** `_isStdio`: whether `stream` is stdout or stderr. Without it, a stream is treated as any other. */
export const isStandardStream = (stream: object): boolean => (stream as Internals)._isStdio === true;

/** `_writableState.errorEmitted`. Without it, a broken pipe that we have not written to crashes as it does in Node. */
export const hasEmittedError = (stream: object): boolean => (stream as Internals)._writableState?.errorEmitted === true;

/** `_writableState.defaultEncoding`, which `setDefaultEncoding` sets. Without it, a string is taken for UTF-8. */
export const defaultEncodingOf = (stream: object): string =>
  (stream as Internals)._writableState?.defaultEncoding ?? 'utf8';

/** `_writableState.emitClose`. Without it, a stream is taken to emit `close`. */
export const emitsNoClose = (stream: object): boolean => (stream as Internals)._writableState?.emitClose === false;

/** `process._exiting`: whether the `exit` event has begun. Without it, a full pipe loses what is written from then on. */
export const isExiting = (): boolean => (process as Internals)._exiting === true;

/** The name of the class of a worker's stdout and stderr. Without it, they count as pipes. */
export const isWorkerStream = (stream: object): boolean => stream.constructor?.name === 'WritableWorkerStdio';

/** The properties in which a console keeps its streams. A browser's has none, and then the process's are meant. */
export const CONSOLE_STREAMS = { stdout: '_stdout', stderr: '_stderr' } as const;

/** The symbols that Node keys private members with, by their descriptions. Bun and Deno have none of them. */
type SymbolName =
  /** A console's choice of options for a stream. Without it, we format calls with objects ourselves. */
  | 'kGetInspectOptions'
  /** A console's `colorMode`. */
  | 'kColorMode'
  /** The formatting step of `console.trace`. Without it, a styled value there is plain. */
  | 'kFormatForStderr'
  /** The indent of a console's groups, by its older and its newer name. Without either, we count the groups. */
  | 'kGroupIndent'
  | 'kGroupIndentationString'
  /** An error's stack with the place of its unhandled `'error'` event. Without it, a trace has the plain stack. */
  | 'kEnhanceStackBeforeInspector';

/** The symbol called `name` that `target` has or inherits. */
export function privateSymbol(target: object | null, name: SymbolName): symbol | undefined {
  if (target === null) return undefined;
  const found = Object.getOwnPropertySymbols(target).find((symbol) => symbol.description === name);
  return found ?? privateSymbol(Object.getPrototypeOf(target), name);
}
