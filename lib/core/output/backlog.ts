/** The bytes that wait for room in one pipe. */
import { host } from '../host/runtime';
import { writeSome } from './blocking';

/** PIPE_BUF: the system takes a write of up to this size whole or not at all. */
const ATOMIC_BYTES = host.platform === 'linux' ? 4096 : 512;

const NEWLINE = 0x0a;

/** The whole lines that one write can take, so that a full pipe ends between two lines. A longer line goes alone. */
function firstLines(bytes: Buffer): Buffer {
  if (bytes.length <= ATOMIC_BYTES) return bytes;
  const end = bytes.lastIndexOf(NEWLINE, ATOMIC_BYTES - 1) + 1 || bytes.indexOf(NEWLINE) + 1;
  return bytes.subarray(0, end || bytes.length);
}

export class Backlog {
  /** How many bytes wait. */
  size = 0;
  /** A set is a queue whose first item can be removed cheaply. */
  private readonly writes = new Set<{ readonly fd: number; rest: Buffer }>();

  /** Takes a copy, because a writer may use its buffer again. */
  add(fd: number, chunk: string | Uint8Array, encoding: BufferEncoding): void {
    const rest = typeof chunk === 'string' ? Buffer.from(chunk, encoding) : Buffer.from(chunk);
    this.writes.add({ fd, rest });
    this.size += rest.length;
  }

  /** Writes until nothing is left, or the pipe is still full at `deadline`. After an error nothing is left. */
  writeOut(deadline: number): void {
    try {
      for (const write of this.writes) {
        while (write.rest.length > 0) {
          const written = writeSome(write.fd, firstLines(write.rest), deadline);
          if (written === 0) return;
          write.rest = write.rest.subarray(written);
          this.size -= written;
        }
        this.writes.delete(write);
      }
    } catch (error) {
      this.writes.clear();
      this.size = 0;
      throw error;
    }
  }
}
