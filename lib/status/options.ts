import { checkReadline, type Readline } from '../core/live/readline';
import type { TerminalStream } from '../core/live/terminal-stream';
import { checkChoice, checkCount, mismatch } from '../kernel/base/errors';
import { stderr } from '../kernel/host/process';
import { isWritable } from '../kernel/host/writable';
import { checkAmount } from './figures';

/** The options that `createStatus`, `createTasks` and `createLive` share. */
export interface StatusOptions {
  /** Where it is drawn. The default is stderr. */
  stream?: TerminalStream | undefined;
  /** The shortest time between two redraws in milliseconds, after a short burst. The default is 100. */
  frequency?: number | undefined;
  /** The width to use, if the terminal is that wide. */
  width?: number | undefined;
  /** Writes nothing at all. */
  quiet?: boolean | undefined;
  /**
   * Whether rows are redrawn. By default that is decided from the stream and the environment. `TTYTINT_LIVE`
   * overrides it.
   */
  live?: boolean | undefined;
  /**
   * Where rows cannot be redrawn, a plain "still running" line shows that work goes on. This is the time before and
   * between such lines in milliseconds, or 0 for none. By default, tasks and a status write one after 10 s and then
   * every 30 s, but only in CI and on terminals.
   */
  heartbeat?: number | undefined;
  /**
   * `false` never listens for SIGINT, SIGTERM or SIGHUP. Those then end the process at once, also during synchronous
   * work, and text that is held back is lost.
   */
  signals?: boolean | undefined;
  /**
   * An interface of `node:readline` on the same terminal. Its prompt and line then stay the last rows until it is
   * closed, and output goes on above them while a question is open.
   */
  readline?: Readline | undefined;
}

/** The names of `StatusOptions`. */
export const STATUS_OPTIONS = ['stream', 'frequency', 'width', 'quiet', 'live', 'heartbeat', 'signals', 'readline'];

/** `StatusOptions`, checked and with their defaults. */
export type Settings = Required<Omit<StatusOptions, 'live' | 'heartbeat' | 'readline'>> & StatusOptions;

/** Checks the options that all live output has. */
export function readSettings(options: StatusOptions): Settings {
  const { stream = stderr() as TerminalStream, frequency = 100, width = 0, quiet = false, heartbeat } = options;
  if (!isWritable(stream)) throw new TypeError(mismatch('stream', 'a writable stream', stream));
  return {
    stream,
    quiet,
    live: checkChoice('live', options.live, [true, false, undefined]),
    frequency: checkAmount('frequency', frequency),
    width: checkCount('width', width),
    signals: checkChoice('signals', options.signals ?? true, [true, false]) && !quiet,
    heartbeat: heartbeat === undefined ? heartbeat : checkAmount('heartbeat', heartbeat),
    readline: checkReadline(options.readline),
  };
}
