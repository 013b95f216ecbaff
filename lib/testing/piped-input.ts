/** The stdin of a run that was given a text, and whether the program still waits for it after its end. */
import type { Readable } from 'node:stream';
import { isReadByReadline } from '../core/host/internals';
import { streams } from '../kernel/host/runtime';
import { nextTurn } from './turns';

/** A listener that was added with `once` waits for a next piece, and so does readline. Other readers expect the end. */
const wantsMore = (stream: Readable): boolean =>
  isReadByReadline(stream) || stream.rawListeners('data').some((listener) => 'listener' in listener);

export class PipedInput {
  /** What `process.stdin` is. */
  readonly stream: Readable;
  private readonly progress: () => number;
  /** How far the program had got when the input ended, if it wanted more then. */
  private progressAtEnd: number | undefined;

  /** `progress` gives a number that grows whenever the program goes on after an `await`. */
  constructor(content: string | Uint8Array, progress: () => number) {
    // As in a real pipe, the end comes in a later turn than the text, so the program can first go on with that.
    const read = (): void => void nextTurn().then(() => this.stream.push(null));
    this.stream = new (streams().Readable)({ read });
    this.stream.push(Buffer.from(content));
    this.progress = progress;
    this.stream.on('end', () => (this.progressAtEnd = wantsMore(this.stream) ? progress() : undefined));
  }

  /**
   * Whether the program waits for input that will never come: stdin has ended, and the program has stood still since or
   * has asked for more.
   */
  get isAwaitedInVain(): boolean {
    return this.stream.readableEnded && (this.progressAtEnd === this.progress() || isReadByReadline(this.stream));
  }
}
