/** The terminal that a live region is drawn on. */

import type { Variables } from '../../kernel/host/process';
import type { Writable } from '../../kernel/host/writable';
import { handleOf } from '../host/internals';

/** The part of a TTY stream that ttytint needs. */
export interface TerminalStream extends Writable {
  /** Its width. */
  readonly columns?: number;
  /** Its height. */
  readonly rows?: number;
  /** Its file descriptor. All TTY streams that have one are taken to be the process's own terminal. */
  readonly fd?: unknown;
  /** Adds a listener. */
  on?(event: 'resize', listener: () => void): unknown;
  /** Removes a listener. */
  off?(event: 'resize', listener: () => void): unknown;
}

/** The size of a terminal. */
export interface Size {
  readonly columns: number;
  readonly rows: number;
}

const DEFAULT_ROWS = 24;

/**
 * The size of a terminal now. It asks the system too, since Node hears of a resize only when synchronous work has
 * ended.
 */
export function sizeOf(screen: TerminalStream): Size {
  const asked: number[] = [];
  handleOf(screen)?.getWindowSize?.(asked);
  const smaller = (known: number | undefined, fresh: number | undefined): number =>
    Math.min(known || Infinity, fresh || Infinity);
  const rows = smaller(screen.rows, asked[1]);
  return {
    columns: smaller(screen.columns, asked[0]),
    rows: rows === Infinity ? DEFAULT_ROWS : rows,
  };
}

/** Whether a row that has become too long is wrapped, as it is nearly everywhere, and not cut. */
export function reflows({ XTERM_VERSION, TMUX, STY, TERM }: Variables): boolean {
  return TERM !== 'linux' && (!XTERM_VERSION || Boolean(TMUX || STY));
}

function ignore(): void {}

/** Writes a decoration. If that fails, as after a hang-up, `onFailure` is called and the process goes on. */
export function writeHarmlessly(screen: TerminalStream, text: string, onFailure: () => void): void {
  const emitter = screen as Partial<NodeJS.EventEmitter>;
  screen.write(text, (error) => {
    if (!error) return;
    onFailure();
    // The `error` event follows, and would end a process in which nobody listens.
    if (!emitter.listeners?.('error').includes(ignore)) emitter.once?.('error', ignore);
  });
}
