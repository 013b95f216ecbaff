import type { CapturedStreams, CaptureOptions } from './capture';

/** What a run was given for its two streams. */
export interface GivenStreams<Stdout, Stderr> {
  /** The `stdout` option. */
  stdout: Stdout;
  /** The `stderr` option. */
  stderr: Stderr;
}

/** What `interact` receives. */
export interface Interaction<Options extends CaptureOptions = CaptureOptions> extends CapturedStreams<Options> {
  /** Presses the keys of `text` one after another. `keys` has those that are not characters. You need not await it. */
  type(text: string): Promise<void>;
}

/** The options of `run`. */
export interface RunOptions<
  Stdout extends CaptureOptions['stdout'] = CaptureOptions['stdout'],
  Stderr extends CaptureOptions['stderr'] = CaptureOptions['stderr'],
> extends CaptureOptions {
  /** `'pipe'`, which is the default, the options of a terminal, or a terminal from `createTerminal`. */
  stdout?: Stdout | undefined;
  /** The same for stderr. Give both the same terminal to see their output together. */
  stderr?: Stderr | undefined;
  /** What follows the script in `process.argv`. */
  args?: readonly string[] | undefined;
  /** Variables to lay over `process.env`. One that is undefined is removed. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** The text of a pipe, or `'terminal'` for a keyboard. The default is a keyboard with `interact`, and else an empty pipe. */
  stdin?: string | Uint8Array | undefined;
  /** Plays the user, beside the program. If it throws, that ends the run and is its `error`. */
  interact?: { method(user: Interaction<GivenStreams<Stdout, Stderr>>): unknown }['method'] | undefined;
}

/** What `run` resolves with. */
export interface RunResult<Options extends CaptureOptions = CaptureOptions> extends CapturedStreams<Options> {
  /** The status that a shell would report. */
  exitCode: number;
  /** The uncaught error that ended the program, the error of `interact`, or the reason of `signal`. */
  error: unknown;
}
