/**
 * Where Node would crash because the reader of a standard stream has left, the process ends as quietly
 * as other programs do. A monitor is no listener, so every other case stays as it was.
 */
import { hasEmittedError, isStandardStream } from '../host/internals';
import { host } from '../host/runtime';

/** What a shell reports for a program that SIGPIPE has ended. */
const EXIT_BROKEN_PIPE = 141;

const IS_GUARDED = Symbol.for('ttytint.isGuarded');

interface StandardStream {
  readonly constructor: { readonly errorMonitor: symbol };
  readonly [IS_GUARDED]?: boolean;
  on(event: symbol, listener: (error: unknown) => void): void;
  listenerCount(event: string): number;
}

/** Whether a write failed because the reader has left. On Windows, Node 20 calls that `EOF`. */
export const isBrokenPipe = (error: unknown): boolean =>
  ['EPIPE', 'EOF'].includes((error as { code?: string } | undefined)?.code as string);

function wouldCrash(error: unknown): boolean {
  // A domain catches through the capture callback too.
  const isCaught = process.listenerCount('uncaughtException') > 0 || process.hasUncaughtExceptionCaptureCallback?.();
  return !isCaught && isBrokenPipe(error);
}

/** Makes a broken pipe end the process quietly, if `target` is stdout or stderr. */
export function guardAgainstBrokenPipe(target: object): void {
  const stream = target as unknown as StandardStream;
  if (!isStandardStream(stream) || stream[IS_GUARDED]) return;
  Object.defineProperty(stream, IS_GUARDED, { value: true });
  // Streams inherit the symbol, which saves loading `node:events` at start-up.
  stream.on(stream.constructor.errorMonitor, (error) => {
    if (stream.listenerCount('error') === 0 && wouldCrash(error)) process.exit(EXIT_BROKEN_PIPE);
  });
}

function endIfStandardStreamBroke(error: unknown): void {
  if (!wouldCrash(error)) return;
  const hasJustFailed = (stream: StandardStream): boolean | undefined =>
    !stream[IS_GUARDED] && hasEmittedError(stream) && stream.listenerCount('error') === 0;
  if (([host.stdout, host.stderr] as StandardStream[]).some(hasJustFailed)) process.exit(EXIT_BROKEN_PIPE);
}

/** Guards the standard streams that we have not written to. Touching one to guard it would slow start-up. */
export function guardUntouchedStreams(): void {
  const events = host as Partial<NodeJS.Process>;
  if (events.listeners?.('uncaughtExceptionMonitor').some((listener) => IS_GUARDED in listener)) return;
  // Before any other monitor, which may take the error for a crash to report.
  events.prependListener?.('uncaughtExceptionMonitor', Object.assign(endIfStandardStreamBroke, { [IS_GUARDED]: true }));
}
