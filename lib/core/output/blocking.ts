/** Node and Bun queue what a full pipe will not take, and drop the queue on a crash or `process.exit`. */
import { handleOf, isStandardStream } from '../host/internals';
import { fs } from '../host/runtime';
import type { Writable } from '../host/writable';

type Chunk = string | Uint8Array;

interface StandardPipe extends Writable {
  readonly fd: number;
  readonly isTTY?: boolean;
  readonly writableLength: number;
  readonly writableBuffer: readonly { chunk: Chunk; encoding: BufferEncoding }[];
  _write(chunk: Chunk, encoding: BufferEncoding, done: (error?: unknown) => void): void;
  _writev: unknown;
}

const PAUSE_MS = 1;

/**
 * Writes all of `chunk`, and waits for room itself: any process that shares a pipe can switch the system's
 * blocking off, as Node does. `onPartial` hears the last byte of each write that takes only a part.
 */
export function writeWhole(
  fd: number,
  chunk: Chunk,
  encoding?: BufferEncoding,
  onPartial?: (lastByte: number) => void,
): void {
  let rest = chunk;
  while (rest.length > 0) {
    try {
      const written = typeof rest === 'string' ? fs().writeSync(fd, rest, null, encoding) : fs().writeSync(fd, rest);
      if (written === Buffer.byteLength(rest, encoding)) return;
      const bytes = typeof rest === 'string' ? Buffer.from(rest, encoding) : rest;
      onPartial?.(bytes[written - 1]);
      rest = bytes.subarray(written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

function failureOf(fd: number, chunk: Chunk, encoding?: BufferEncoding): unknown {
  try {
    writeWhole(fd, chunk, encoding);
    return undefined;
  } catch (error) {
    return error;
  }
}

function writeAtOnce(
  this: StandardPipe,
  chunk: Chunk,
  encoding: BufferEncoding,
  done: (error?: unknown) => void,
): void {
  done(failureOf(this.fd, chunk, encoding));
}

/** The function that writes to `writable`. For a standard stream it returns only when the text is out. */
export function blockingWriter(writable: Writable): (text: string) => unknown {
  const stream = writable as StandardPipe;
  if (!isStandardStream(stream) || !handleOf(stream) || stream.isTTY) return (text) => stream.write(text);
  if (stream._write !== writeAtOnce) {
    Object.assign(stream, { _write: writeAtOnce, _writev: null });
    // Entries wait behind an earlier write that is still under way.
    if (stream.writableLength > 0) {
      process.on('exit', () =>
        stream.writableBuffer.some(({ chunk, encoding }) => failureOf(stream.fd, chunk, encoding)),
      );
    }
  }
  // Bun's own `write` goes around `_write`. After a failure it is the one to report that.
  return (text) => (stream.write.name === 'writeFast' && !failureOf(stream.fd, text)) || stream.write(text);
}
