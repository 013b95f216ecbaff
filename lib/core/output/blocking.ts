/** Writing to a file descriptor while the event loop waits. */
import { fs } from '../host/runtime';

const PAUSE_MS = 1;

/**
 * Writes all of `chunk`, and waits for room itself: any process that shares a pipe can switch the system's
 * blocking off, as Node does. `onPartial` hears the last byte of each write that takes only a part.
 * With no room at `deadline`, a time of `Date.now`, it throws.
 */
export function writeWhole(
  fd: number,
  chunk: string | Uint8Array,
  { onPartial, deadline = Infinity }: { onPartial?: (lastByte: number) => void; deadline?: number } = {},
): void {
  let rest = chunk;
  while (rest.length > 0) {
    try {
      const written = fs().writeSync(fd, rest as string);
      if (written === Buffer.byteLength(rest)) return;
      const bytes = typeof rest === 'string' ? Buffer.from(rest) : rest;
      onPartial?.(bytes[written - 1]);
      rest = bytes.subarray(written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN' || Date.now() >= deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}
