/** The bytes that wait for room in one pipe. */
import { host } from '../../kernel/host/runtime';
import { writeSome } from './blocking';

/** PIPE_BUF: the system takes a write of up to this size whole or not at all. */
const ATOMIC_BYTES = host.platform === 'linux' ? 4096 : 512;

const NEWLINE = 0x0a;

/** How many of `bytes` go into one write: whole lines, so that a full pipe ends between two of them. A longer line goes alone. */
function lengthOfFirstLines(bytes: Buffer): number {
  if (bytes.length <= ATOMIC_BYTES) return bytes.length;
  return bytes.lastIndexOf(NEWLINE, ATOMIC_BYTES - 1) + 1 || bytes.indexOf(NEWLINE) + 1 || bytes.length;
}

/** A link in the queue of writes. */
interface Write {
  readonly fd: number;
  rest: Buffer;
  next?: Write;
}

export class Backlog {
  /** `size` counts the bytes that wait now, and `total` all that were ever added. */
  size = 0;
  total = 0;
  private first: Write | undefined;
  private last: Write | undefined;
  /**
   * How many bytes of the lines being written have yet to go out. Keeping it saves searching a long line for its end
   * after each partial write.
   */
  private unsent = 0;

  /** Takes a copy, because a writer may use its buffer again. */
  add(fd: number, chunk: string | Uint8Array, encoding: BufferEncoding): void {
    const write = { fd, rest: typeof chunk === 'string' ? Buffer.from(chunk, encoding) : Buffer.from(chunk) };
    if (write.rest.length === 0) return;
    this.last = this.last ? (this.last.next = write) : (this.first = write);
    this.size += write.rest.length;
    this.total += write.rest.length;
  }

  /** Makes one write, and tells whether the pipe took anything within `patience` milliseconds. An error empties the backlog. */
  writeNext(patience: number): boolean {
    const write = this.first as Write;
    this.unsent ||= lengthOfFirstLines(write.rest);
    let written: number;
    try {
      written = writeSome(write.fd, write.rest.subarray(0, this.unsent), patience);
    } catch (error) {
      this.first = this.last = undefined;
      this.size = this.unsent = 0;
      throw error;
    }
    write.rest = write.rest.subarray(written);
    if (write.rest.length === 0) this.first = write.next;
    if (!this.first) this.last = undefined;
    this.unsent -= written;
    this.size -= written;
    return written > 0;
  }
}
