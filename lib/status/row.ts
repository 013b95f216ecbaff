import { clear } from '../core/escapes/screen';
import { closePen, openPen } from '../core/sgr/pen';
import { isTerminal, type Stream, stderr, stdout } from '../core/stream/host';
import { intercept } from '../core/stream/intercept';
import { isWritable, type Writable } from '../core/stream/writable';
import { Tail } from './tail';

export interface Screen extends Writable {
  readonly columns?: number;
  readonly fd?: unknown;
  on?(event: 'resize', listener: () => void): unknown;
  off?(event: 'resize', listener: () => void): unknown;
}

/**
 * The cursor rests at the start of the row, and all below it is erased. That also takes the extra
 * rows which some terminals make of a long one when they shrink.
 */
const ERASE = `\r${clear.down}`;
/** With wrapping off, a row stays one row even where the terminal measures it wider than we do. */
const [WRAP_OFF, WRAP_ON] = ['\x1b[?7l', '\x1b[?7h'];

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
  isDrawn = false;
  private isWriting = false;
  private tail = new Tail();

  constructor(stream: Screen, text: () => string) {
    this.stream = stream;
    this.terminal = typeof stream.fd === 'number' ? PROCESS_TERMINAL : stream;
    this.text = text;
  }

  readonly draw = (): void => {
    if (this.undo.length === 0) this.hold();
    const { isMidLine, pen } = this.tail;
    if (isMidLine) return;
    this.write(`${closePen(pen)}${ERASE}${WRAP_OFF}${this.text()}${WRAP_ON}\r${openPen(pen, 3)}`);
    this.isDrawn = true;
  };

  /** Erases the row and gives it up. */
  release(): void {
    this.erase();
    for (const step of this.undo.splice(0)) step();
    this.tail = new Tail();
  }

  /** Ends a line that other output has left open. */
  startLine(): void {
    if (!this.tail.isMidLine) return;
    this.write('\n');
    this.tail.follow('\n');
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

  private intercept(stream: Writable): () => void {
    return intercept<[chunk: string | Uint8Array]>(stream, 'write', (write, ...args) => {
      if (this.isWriting || !args[0]?.length) return write(...args);
      this.erase();
      const result = write(...args);
      this.tail.follow(args[0]);
      this.draw();
      return result;
    });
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
