import type { Writable } from 'node:stream';
import type { Background } from '../core/target/target';
import type { ColorLevel } from '../kernel/sgr/level';
import type { SvgOptions } from '../svg/index';

/** The options of `createTerminal`. */
export interface TerminalOptions {
  /** Its width. The default is 80. */
  columns?: number | undefined;
  /** Its height. The default is 24. */
  rows?: number | undefined;
  /** Its colour level, from 0 for none to 3 for truecolor, which is the default. */
  level?: ColorLevel | undefined;
  /** Whether it shows links. By default it does if it has colour. */
  links?: boolean | undefined;
  /** Whether it shows characters beyond ASCII. The default is true. */
  unicode?: boolean | undefined;
  /** Whether its screen is dark or light. By default that is unknown, as on most real terminals. */
  background?: Background | undefined;
  /** Whether rows may be redrawn on it. The default is true. */
  live?: boolean | undefined;
}

/** A stream that a test can read back. */
export interface TestStream extends Writable {
  /** Whether it is a terminal. */
  readonly isTTY: boolean;
  /** Everything that was written, with its escape codes. */
  readonly output: string;
  /** Returns what shows as plain text, with no trailing spaces and no empty rows at the end. */
  text(): string;
  /** Returns the same as `text`, with the styles in ttytint's markup. Equal looks give equal text. */
  markup(options?: {
    /** Whether a link shows, as `{link(address) text}`. The default is false. */
    links?: boolean | undefined;
  }): string;
  /** Returns the markup without links. This overload lets the method be passed as a callback. */
  markup(): string;
  /** Returns a picture of what `text` shows, as `toSvg` draws it. It is as wide as the terminal by default. */
  svg(options?: SvgOptions): string;
  /** Resolves once `text` has the given text or matches the pattern. After the timeout it rejects, and shows the screen. */
  waitFor(
    expected: string | RegExp,
    options?: {
      /** How long to wait, in real milliseconds. The default is 3,000. */
      timeout?: number | undefined;
    },
  ): Promise<void>;
  /** Moves its clock, by which spinners, durations, heartbeats and throttling run. The clock stands still otherwise. */
  advance(milliseconds: number): void;
}

/** An emulated terminal. `text` and `markup` read its scrollback and its screen. */
export interface TestTerminal extends TestStream {
  /** Its width. */
  readonly columns: number;
  /** Its height. */
  readonly rows: number;
  /** Changes its size as a user would: lines are wrapped anew, and it emits `resize`. By default the height stays. */
  resize(columns: number, rows?: number): void;
}

/** The part of an `AbortSignal` that is needed, so that these types need neither Node's nor the DOM's. */
interface Signal {
  /** Whether it has aborted. */
  readonly aborted: boolean;
  /** Why it has. */
  readonly reason: unknown;
  /** Adds a listener. */
  addEventListener(type: 'abort', listener: () => void): void;
  /** Removes it. */
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** What `capture` and `run` both take. */
export interface StandInOptions {
  /** `'pipe'`, which is the default, the options of a terminal, or a terminal from `createTerminal`. */
  stdout?: 'pipe' | TerminalOptions | TestTerminal | undefined;
  /** The same for stderr. Give both the same terminal to see their output together. */
  stderr?: 'pipe' | TerminalOptions | TestTerminal | undefined;
  /** Ends the capture at once and restores everything when it aborts, as `t.signal` does when a test times out. */
  signal?: Signal | undefined;
}
