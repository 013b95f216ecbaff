/** What a shell reports for a program that SIGPIPE has ended. */
const EXIT_BROKEN_PIPE = 141;

const IS_GUARDED = Symbol.for('ttytint.isGuarded');

interface StandardStream {
  readonly _isStdio?: boolean;
  readonly constructor: { readonly errorMonitor: symbol };
  [IS_GUARDED]?: boolean;
  on(event: symbol, listener: (error: { code?: string }) => void): void;
  listenerCount(event: string): number;
}

/**
 * Where Node would crash because the reader of a standard stream has left, ends the process as
 * quietly as other programs do. A monitor is no listener, so every other case stays as it was.
 */
export function guardAgainstBrokenPipe(target: object): void {
  const stream = target as unknown as StandardStream;
  if (!stream._isStdio || stream[IS_GUARDED]) return;
  Object.defineProperty(stream, IS_GUARDED, { value: true });
  // Streams inherit the symbol, which saves loading `node:events` at start-up.
  stream.on(stream.constructor.errorMonitor, ({ code }) => {
    const isHandled = stream.listenerCount('error') > 0 || process.listenerCount('uncaughtException') > 0;
    if (code === 'EPIPE' && !isHandled) process.exit(EXIT_BROKEN_PIPE);
  });
}
