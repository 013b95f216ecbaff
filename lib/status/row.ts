import { clear } from '../core/escapes/screen';
import { isTerminal, type Stream, stderr, stdout } from '../core/stream/host';
import { isWritable, type Writable } from '../core/stream/writable';

export interface Screen extends Writable {
  readonly columns?: number;
  readonly fd?: unknown;
  on?(event: 'resize', listener: () => void): unknown;
  off?(event: 'resize', listener: () => void): unknown;
}

type Write = (this: unknown, chunk: string | Uint8Array, ...rest: unknown[]) => unknown;

/**
 * The cursor rests at the start of the row, and all below it is erased. That also takes the extra
 * rows which some terminals make of a long one when they shrink.
 */
const ERASE = `\r${clear.down}`;
const LINE_FEED = 0x0a;

const PROCESS_TERMINAL = {};
/** A terminal has one last row, so the status that drew most recently holds it. */
const holders = new WeakMap<object, Row>();

/** The last row of a terminal, kept below everything else that is written there. */
export class Row {
  private readonly stream: Screen;
  private readonly terminal: object;
  private readonly text: () => string;
  /** What gives the row up again; empty while it is not held. */
  private undo: (() => void)[] = [];
  private isDrawn = false;
  private isWriting = false;
  /** Other output has started a line and not ended it. */
  private isMidLine = false;

  constructor(stream: Screen, text: () => string) {
    this.stream = stream;
    this.terminal = typeof stream.fd === 'number' ? PROCESS_TERMINAL : stream;
    this.text = text;
  }

  readonly draw = (): void => {
    if (this.undo.length === 0) this.hold();
    if (this.isMidLine) return;
    this.write(`${ERASE}${this.text()}\r`);
    this.isDrawn = true;
  };

  /** Erases the row and gives it up. */
  release(): void {
    this.erase();
    for (const step of this.undo.splice(0)) step();
    this.isMidLine = false;
  }

  /** Ends a line that other output has left open. */
  startLine(): void {
    if (this.isMidLine) this.write('\n');
    this.isMidLine = false;
  }

  /** Leaves the text on the screen for good, with the cursor below it. */
  keep(): void {
    this.startLine();
    this.draw();
    this.write('\n');
    this.isDrawn = false;
    this.release();
  }

  private hold(): void {
    holders.get(this.terminal)?.release();
    holders.set(this.terminal, this);
    const standard = this.terminal === PROCESS_TERMINAL ? [stdout(), stderr()].filter(isTerminal) : [];
    const streams = new Set<Stream | Screen>([this.stream, ...standard]);
    this.undo = [...streams].filter(isWritable).map((stream) => this.intercept(stream));
    this.stream.on?.('resize', this.draw);
    this.undo.push(() => this.stream.off?.('resize', this.draw));
  }

  private intercept(writable: Writable): () => void {
    const stream = writable as unknown as { write: Write };
    const previous = stream.write;
    const wasOwn = Object.hasOwn(stream, 'write');
    let isActive = true;
    const write: Write = (chunk, ...rest) => {
      if (!isActive || this.isWriting || !chunk?.length) return previous.call(stream, chunk, ...rest);
      this.erase();
      const result = previous.call(stream, chunk, ...rest);
      this.isMidLine = chunk.at(-1) !== (typeof chunk === 'string' ? '\n' : LINE_FEED);
      this.draw();
      return result;
    };
    stream.write = write;
    return () => {
      isActive = false;
      // A later wrapper stays where it is, and now calls straight through ours.
      if (stream.write !== write) return;
      if (wasOwn) stream.write = previous;
      else Reflect.deleteProperty(stream, 'write');
    };
  }

  private erase(): void {
    if (this.isDrawn) this.write(ERASE);
    this.isDrawn = false;
  }

  private write(text: string): void {
    this.isWriting = true;
    try {
      this.stream.write(text);
    } finally {
      this.isWriting = false;
    }
  }
}
