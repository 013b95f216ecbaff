/** Writing to a file descriptor while the event loop waits. */
import { fs } from '../../kernel/host/runtime';

/** A quick reader makes room within microseconds, so the pauses start short. Each is twice the last. */
const FIRST_PAUSE_MS = 0.02;
const LONGEST_PAUSE_MS = 2;

/**
 * Writes as much of `chunk` as there is room for, and returns the count of bytes. That is 0 if no room comes within
 * `patience` milliseconds. Node has no call that waits for room, so this sleeps and tries again. It adds up its pauses
 * and reads no clock, because a test may have stopped the clocks.
 */
export function writeSome(fd: number, chunk: string | Uint8Array, patience = Infinity): number {
  let waited = 0;
  for (;;) {
    try {
      return fs().writeSync(fd, chunk as string);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      if (waited >= patience) return 0;
    }
    const pause = Math.min(FIRST_PAUSE_MS + waited, LONGEST_PAUSE_MS);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    waited += pause;
  }
}

/** Writes all of `chunk`. `onPartial` hears the last byte of each write that takes only a part. */
export function writeWhole(fd: number, chunk: string | Uint8Array, onPartial?: (lastByte: number) => void): void {
  let rest = chunk;
  while (rest.length > 0) {
    const written = writeSome(fd, rest);
    if (written === Buffer.byteLength(rest)) return;
    const bytes = typeof rest === 'string' ? Buffer.from(rest) : rest;
    onPartial?.(bytes[written - 1]);
    rest = bytes.subarray(written);
  }
}
