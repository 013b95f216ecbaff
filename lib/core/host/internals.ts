/**
 * Everything undocumented of Node's that the code above the kernel relies on, each for something that has no public API.
 * Unless a comment says otherwise, Node 20 and all later versions that we test have it.
 */

interface Handle {
  readonly fd?: number;
  readonly reading?: boolean;
  /** The bytes of the write under way that are not out yet. Bun has no such count. */
  readonly writeQueueSize?: number;
  setBlocking?(isBlocking: boolean): void;
  getWindowSize?(size: number[]): void;
}

/** One write that a stream has been given. */
export interface Entry {
  readonly chunk: string | Uint8Array;
  readonly encoding: BufferEncoding;
}

interface WritableState {
  sync: boolean;
  readonly buffered?: Entry[];
  readonly bufferedIndex: number;
}

interface Internals {
  readonly _type?: string;
  readonly _handle?: Handle;
  readonly _writableState?: WritableState;
  _getActiveHandles?(): object[];
}

/** The property by which a test's stream says that it is stdout or stderr. Without it, a prompt may end the stream. */
export const IS_STANDARD_STREAM = '_isStdio';

/** The method of the process that Node calls for an uncaught error. Without it, such an error in a test's run is fatal. */
export const FATAL_EXCEPTION = '_fatalException';

/** `_type`: whether a standard stream says that it is a pipe. Without it, the caller asks the system. */
export const saysItIsPipe = (stream: object): boolean => (stream as Internals)._type === 'pipe';

/** `_handle`: libuv's side of a terminal, pipe or socket. A file has none, and neither has any stream of Deno's. */
export const handleOf = (stream: object): Handle | undefined => (stream as Internals)._handle;

/** `_writableState.sync`, which the first write clears. Without it, only `bytesWritten` tells. */
export const hasTakenWrite = (stream: object): boolean => (stream as Internals)._writableState?.sync === false;

/**
 * `_writableState.sync` again: while it is set, a Writable puts off its callbacks and its `drain` event to the next tick.
 * This sets it while `finishWrite` runs. Without it, those would be called in the middle of the program's own code.
 */
export function deferCallbacks(stream: object, finishWrite: () => void): void {
  const state = (stream as Internals)._writableState as WritableState;
  state.sync = true;
  finishWrite();
  state.sync = false;
}

/** `_writableState.buffered`: the writes that wait in a Writable, but for the first `skip`. Without it, an exit loses them. */
export function queueOf(stream: object, skip: number): Entry[] {
  const state = (stream as Internals)._writableState;
  return state?.buffered?.slice(state.bufferedIndex + skip) ?? [];
}

/** `_handle.writeQueueSize`: whether libuv is in the middle of a write, whose rest only the event loop can send. */
export const hasUnsentBytes = (stream: object): boolean => Boolean(handleOf(stream)?.writeQueueSize);

/** `process._getActiveHandles`: the open streams and servers. Without it, stdin counts as not open. */
export const activeHandles = (owner: object = process): object[] => (owner as Internals)._getActiveHandles?.() ?? [];

/** What an async hook is given. A handle has `hasRef`, and one of a stream has the other members too. */
export interface Resource {
  hasRef?(): boolean | undefined;
  readonly readStart?: unknown;
  readonly reading?: boolean;
  readonly bytesWritten?: number;
  /** What a request calls when it is done. The read of an open file has none, and no hook hears of its end. */
  readonly oncomplete?: unknown;
  /** Of a socket. It fails, with a negative number, until the socket is bound. */
  getsockname?(address: object): number;
}

/** The handle that a resource is. An HTTP agent wraps that of a socket which it uses again. */
export const handleIn = (resource: object): Resource => (resource as { handle?: Resource }).handle ?? resource;

/** The methods by which a handle of zlib and a job of crypto start work in the thread pool. Without them, a run waits for each until it is collected. */
export const POOL_METHODS = ['write', 'run'];

/** The method of a `ChildProcess` that starts it. Without it, a child cannot be given the streams of a run. */
export const CHILD_SPAWN = 'spawn';

/**
 * The listener that readline has for the keys of its input, or the resizes of its output. Only its name tells it from
 * others. Without it, typing counts as any other output.
 */
export function readlineListener(stream: object, event: 'keypress' | 'resize'): (() => void) | undefined {
  const listeners = (stream as { listeners?(event: string): (() => void)[] }).listeners?.(event);
  return listeners?.findLast(({ name }) => name === `on${event}`);
}

/**
 * Whether readline is reading `input`. Only its listener called `onerror` tells: `pipe` adds none, and `finished` adds
 * an `onclose` with its own. Without it, a run does not see that a question will get no answer.
 */
export function isReadByReadline(input: NodeJS.EventEmitter): boolean {
  const count = (event: string): number => input.listeners(event).filter(({ name }) => name === `on${event}`).length;
  return count('error') > count('close');
}

/**
 * readline redraws itself when its output is resized. This calls its listener as if that had happened, so that we can
 * catch what it writes. Without it, the line that the user is typing cannot be kept below the rows.
 */
export const fakeResize = (output: object): void => readlineListener(output, 'resize')?.();

/**
 * readline redraws its line with these writes, each a call of its own: up to the first row if it is below that, to the
 * first column, erase down, the prompt and line, and back to the cursor. With any others, they count as ordinary output.
 */
export const READLINE_WRITES = {
  /** The first write, whichever of the first two it is. */
  start: /^\x1b\[(?:\d+A|1G)$/,
  /** The move up, with the number of rows. */
  up: /^\x1b\[(\d+)A/,
  /** The write just before the prompt and line. */
  eraseDown: '\x1b[0J',
};
