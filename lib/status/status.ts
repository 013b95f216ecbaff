import { Display, type StatusOptions } from './display';
import { checkAmount } from './figures';
import type { Glyphs } from './glyphs';
import { Progress } from './progress';

/** One row at the end of a terminal, below all other output. */
export interface Status {
  /** Shows a text, with the arguments of `console.log`. With none, it clears. */
  update(format?: unknown, ...args: unknown[]): void;
  /** Shows a bar with the percentage and the time left. */
  progress(done: number, total: number, label?: unknown): void;
  /** Erases the row. */
  clear(): void;
  /** Clears the status, and writes a line that stays if one is given. */
  done(format?: unknown, ...args: unknown[]): void;
  /** Takes all live rows away while `work` has the terminal, until it returns or its promise settles. Gives what it gives. */
  pause<Result>(work: () => Result): Result;
  /** The `width` option, or the stream's columns, or 80. */
  screenWidth(): number;
}

type Compose = (columns: number, glyphs: Glyphs) => string;

/**
 * A status row. Off a terminal only its `done` writes.
 * @example
 * const status = require('ttytint/status').createStatus();
 * status.update('reading %s', 'src');
 * status.done('read %d files', 12);
 */
export function createStatus(options: StatusOptions = {}): Status {
  let compose: Compose = String;
  let progress: Progress | undefined;
  const display: Display = new Display(options, {
    isStatus: true,
    count: () => 1,
    rows: (_limit, columns) => [compose(columns, display.glyphs())],
  });

  function show(next: Compose): void {
    compose = next;
    display.show();
  }

  function done(...args: unknown[]): void {
    progress = undefined;
    display.finish(display.isQuiet || args.length === 0 ? '' : `${display.textOf(args)}\n`);
  }

  return {
    update(...args) {
      if (args.length === 0) return done();
      if (!display.isLive) return;
      const text = display.oneLineOf(args);
      show(() => text);
    },
    progress(amount, total, label = '') {
      checkAmount('done', amount);
      checkAmount('total', total);
      if (!display.isLive) return;
      if (!progress?.continuesWith(amount)) progress = new Progress(amount);
      show(progress.report(amount, total, display.oneLineOf([label])));
    },
    clear: () => done(),
    done,
    pause: (work) => display.pause(work),
    screenWidth: () => display.screenWidth(),
  };
}
