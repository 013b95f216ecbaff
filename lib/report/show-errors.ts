import { blockingWriter } from '../core/stream/blocking';
import { isWorker } from '../core/stream/host';
import { canvasFor } from '../core/text/canvas';
import { errorViews } from '../core/text/error-views';
import { draw } from '../core/text/render';
import { readTraceOptions, type TraceOptions, trace } from './trace';

/** The status with which Node ends after an uncaught error. */
const EXIT_UNCAUGHT = 1;

/**
 * Has the patched console, and the report of an uncaught error or rejection, show errors by `trace`.
 * Returns the function that reverts that. The program's own handlers come first, and the exit status stays Node's.
 */
export function showErrors(options: TraceOptions = {}): () => void {
  const checked = readTraceOptions('showErrors', options);
  const view = (error: unknown): unknown => trace(error, checked);

  function crash(error: unknown): void {
    // As with Node's own report, what `exit` listeners write comes first.
    process.on('exit', () => blockingWriter(process.stderr)(`${draw(view(error), canvasFor(process.stderr))}\n`));
    process.exit(EXIT_UNCAUGHT);
  }

  /** Steps in only when Node is about to end the process. A worker's error belongs to its parent. */
  function monitor(): void {
    const isHandled = process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback();
    if (!isHandled && !isWorker() && errorViews.at(-1) === view) process.once('uncaughtException', crash);
  }

  errorViews.push(view);
  process.on('uncaughtExceptionMonitor', monitor);
  return () => {
    if (errorViews.includes(view)) errorViews.splice(errorViews.indexOf(view), 1);
    process.off('uncaughtExceptionMonitor', monitor);
  };
}
