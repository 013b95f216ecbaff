/** Writing to a file descriptor while the event loop waits. */
import { fs } from '../host/runtime';

const PAUSE_MS = 1;

/**
 * Writes as much of `chunk` as there is room for, and returns the count of bytes. That is 0 if there is no room by
 * `deadline`, a time of `Date.now`. It waits for room itself, because any process that shares a pipe can switch the
 * system's blocking off, as Node does.
 */
export function writeSome(fd: number, chunk: string | Uint8Array, deadline = Infinity): number {
  for (;;) {
    try {
      return fs().writeSync(fd, chunk as string);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      if (Date.now() >= deadline) return 0;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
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
