import { hasUnsentBytes } from '../../core/host/internals';
import { writeWhole } from '../../core/output/blocking';
import { losslessWriter } from '../../core/output/lossless';
import { canvasFor } from '../../core/text/canvas';
import { errorViews } from '../../core/text/error-views';
import { draw } from '../../core/text/render';
import { attempt } from '../../kernel/base/attempt';
import { EXIT_UNCAUGHT, isBunOrDeno, isWorker } from '../../kernel/host/process';
import { util } from '../../kernel/host/runtime';
import { isFromEvent, isFromModuleLoader, revealQuote } from './hidden';
import type { Quote } from './stack';
import { readTraceOptions, type TraceOptions, traceOf } from './trace';

/** Text is not written after a write that Node has left unfinished, but a crash must be reported even then. */
function writeReport(report: string): void {
  if ([process.stdout, process.stderr].some(hasUnsentBytes)) writeWhole(2, `\n${report}`);
  else losslessWriter(process.stderr)(report);
}

/**
 * Has `print` run in place of Node's report of `error`.
 *
 * Node learns where an error was thrown only after the `exit` listeners, just before it reads the stack for its
 * report. So that read is our moment. If anything fails here, Node goes on and prints its own.
 */
function replaceNodesReport(error: Error, print: (thrownAt: Quote | undefined) => void): void {
  const { stack } = error;
  const get = (): unknown => {
    Object.defineProperty(error, 'stack', { value: stack, writable: true });
    attempt(() => {
      const thrownAt = revealQuote(error);
      if (!isFromModuleLoader(stack)) error.stack = stack;
      print(thrownAt);
      process.exit();
    });
    return error.stack;
  };
  Reflect.defineProperty(error, 'stack', { get, configurable: true });
}

/**
 * Makes the patched console, uncaught errors and unhandled rejections show errors with `trace`. Returns a function
 * that undoes this. The program's own handlers come first, and the exit status stays Node's.
 */
export function showErrors(options: TraceOptions = {}): () => void {
  const checked = readTraceOptions('showErrors', options);
  const view = (error: unknown): unknown => traceOf(error, checked);
  const print = (error: unknown, thrownAt?: Quote): void =>
    writeReport(`${draw(traceOf(error, checked, thrownAt), canvasFor(process.stderr))}\n`);

  /** Steps in only when the process is about to end. A worker's error belongs to its parent. */
  function monitor(error: unknown): void {
    const isHandled = process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback();
    if (isHandled || isWorker() || errorViews.at(-1) !== view) return;
    if (isBunOrDeno()) {
      process.on('exit', () => print(error));
      process.once('uncaughtException', () => process.exit(EXIT_UNCAUGHT));
    } else if (util().types.isNativeError(error)) {
      process.on('exit', () => replaceNodesReport(error, (thrownAt) => print(error, thrownAt)));
    } else if (error instanceof Error && isFromEvent(error)) {
      // A worker's error arrives as such a copy. Only Node can tell where any other value was thrown.
      process.on('exit', () => {
        print(error);
        process.exit();
      });
    }
  }

  errorViews.push(view);
  process.on('uncaughtExceptionMonitor', monitor);
  return () => {
    if (errorViews.includes(view)) errorViews.splice(errorViews.indexOf(view), 1);
    process.off('uncaughtExceptionMonitor', monitor);
  };
}
