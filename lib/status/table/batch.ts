/** Gathers the rows that a program gives in quick succession, since a write costs more than drawing a row. */
import { intercept } from '../../kernel/host/intercept';
import { isStandardStream } from '../../kernel/host/internals';

/** The first rows of a tick are written at once, up to this many. Only the rows after those are gathered. */
const SINGLE_WRITES = 100;
const MOST_CHARACTERS = 16_384;

/** Text on its way to one stream. It goes out at the end of the tick, or before anything else that is written there. */
export class Batch {
  private readonly stream: object;
  private readonly write: (text: string) => unknown;
  private readonly onHolding: () => void;
  private text = '';
  private count = 0;
  private undo: (() => void)[] = [];

  /** `onHolding` is called when `isHolding` has changed. */
  constructor(stream: object, write: (text: string) => unknown, onHolding: () => void) {
    this.stream = stream;
    this.write = write;
    this.onHolding = onHolding;
  }

  get isHolding(): boolean {
    return this.undo.length > 0;
  }

  add(text: string): void {
    if (this.count++ === 0) process.nextTick(this.release);
    if (this.count === SINGLE_WRITES) this.hold();
    this.text += text;
    if (!this.isHolding || this.text.length >= MOST_CHARACTERS) this.flush();
  }

  /** Writes what has been gathered, and starts again with single writes. */
  readonly release = (): void => {
    this.count = 0;
    this.flush();
    if (!this.isHolding) return;
    for (const step of this.undo.splice(0)) step();
    this.onHolding();
  };

  private flush(): void {
    const { text } = this;
    this.text = '';
    if (text !== '') this.write(text);
  }

  private hold(): void {
    const streams = isStandardStream(this.stream) ? [this.stream, process.stdout, process.stderr] : [this.stream];
    this.undo = [...new Set(streams)].map((stream) =>
      intercept(stream, 'write', (write, ...args) => {
        this.flush();
        return write(...args);
      }),
    );
    this.onHolding();
  }
}
