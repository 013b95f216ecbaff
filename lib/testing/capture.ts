import { FULL } from '../console/edition';
import { checkFunction, checkKeys } from '../kernel/base/errors';
import { patch } from '../kernel/console/patch';
import { state } from '../kernel/console/state';
import { catchCrashes } from './crashes';
import { replace, type Undo, undoing } from './replace';
import { install, onAbort, outputsFor } from './stand-ins';
import type { StandInOptions, TestStream, TestTerminal } from './stream-types';
import { nextTurn } from './turns';

/** The stream that a stand-in leads to. */
type StreamFor<Given> = Given extends object ? TestTerminal : TestStream;

/** The options of `capture`. */
export interface CaptureOptions extends StandInOptions {}

/** The streams that stand in for those of the process. */
export interface CapturedStreams<Options extends CaptureOptions = CaptureOptions> {
  /** What `process.stdout` is during the work. */
  stdout: StreamFor<Options['stdout']>;
  /** What `process.stderr` is during the work. */
  stderr: StreamFor<Options['stderr']>;
}

/** What `capture` resolves with. */
export interface Captured<Result, Options extends CaptureOptions = CaptureOptions> extends CapturedStreams<Options> {
  /** What the work returned. */
  result: Result;
}

/** The source of the runtime's own `process.exit`, and of the guards that Jest and Vitest put in its place. */
const UNSTUBBED_EXIT =
  /\breallyExit\(|^function exit\(\) \{\s*\[native code\]|process\.exit (?:unexpectedly )?called with/;

/**
 * Whether the test has stubbed `process.exit`. The function's source is checked, because the stub may have been there
 * before this module loaded.
 */
const isExitStubbed = (): boolean => !UNSTUBBED_EXIT.test(Function.prototype.toString.call(process.exit));

/**
 * Runs `work` with `process.stdout`, `process.stderr` and the console leading to streams that the test can read.
 * It restores them when the work ends. It rejects if the work does, if the work calls a `process.exit` that the test
 * has not stubbed, or if `signal` aborts. Two captures cannot overlap.
 * @example
 * const { ansi } = require('ttytint')();
 * const { capture } = require('ttytint/testing');
 * capture(() => console.error(ansi('failed').red), { stderr: {} }).then(({ stderr }) => console.log(stderr.markup()));
 */
export async function capture<Result, Options extends CaptureOptions = Record<never, never>>(
  work: (streams: CapturedStreams<Options>) => Result,
  options: Options = {} as Options,
): Promise<Captured<Awaited<Result>, Options>> {
  checkFunction('work', work);
  const { signal } = checkKeys('capture', options, ['stdout', 'stderr', 'signal']);
  const outputs = outputsFor('capture', options);
  if (signal?.aborted) throw signal.reason;
  const uninstall = install(outputs, 'capture', capture);
  // A module that calls `init` when the work first loads it will not call it again.
  const steps: Undo[] = [() => uninstall() && state.layers.length === 0 && patch(FULL, false)];
  const restore = undoing(steps);
  let exited: Error | undefined;
  const interrupted = new Promise<never>((_, reject) => {
    const exit = (code: unknown = ''): never => {
      // The call may be in a timer or a listener, where nothing catches the error.
      if (!exited) steps.push(catchCrashes(() => {}));
      exited ??= new Error(`process.exit(${code}) was called inside capture; use run to test a program that exits`);
      reject(exited);
      throw exited;
    };
    const abort = (reason: unknown): void => {
      restore();
      reject(reason);
    };
    if (!isExitStubbed()) steps.push(replace(process, 'exit', exit));
    steps.push(onAbort(signal, abort));
  });
  try {
    const streams = outputs as CapturedStreams<Options>;
    return { ...streams, result: await Promise.race([interrupted, (async () => work(streams))()]) };
  } finally {
    // The work may catch the error, report it and exit again.
    if (exited) await nextTurn();
    restore();
  }
}
