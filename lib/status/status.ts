import { textWidth } from '../core/columns/width';
import { warnOfTypos } from '../kernel/base/typos';
import { Display } from './display';
import { barTotal, checkAmount, countOf, percentOf, readTotal } from './figures';
import type { Glyphs } from './glyphs';
import { type Activity, heartbeatLine } from './heartbeat';
import { STATUS_OPTIONS, type StatusOptions } from './options';
import type { PauseOptions } from './pause';
import { Progress } from './progress';
import { markOf } from './tasks/rows';

/** One row at the end of a terminal, below all other output. */
export interface Status {
  /** Shows a text, with the arguments of `console.log`. With none, it clears. */
  update(format?: unknown, ...args: unknown[]): void;
  /** Shows a bar with the percentage and the time left, or the count where the total is unknown. */
  progress(done: number, total: number | null | undefined, label?: unknown): void;
  /** Erases the row. */
  clear(): void;
  /** Clears the status, and writes a line that stays if one is given. */
  done(format?: unknown, ...args: unknown[]): void;
  /**
   * Hides all live rows while `work` uses the terminal, until it returns or its promise settles. Returns what `work`
   * returns.
   */
  pause<Result>(work: () => Result, options?: PauseOptions): Result;
  /** Returns the `width` option, or else the stream's columns, or else 80. */
  screenWidth(): number;
}

/** The options of `createStatus`. */
export interface StatusRowOptions extends StatusOptions {
  /** Shows a spinner before the text: `true` for the usual one, or its frames as a list or as the characters of a string. */
  spinner?: boolean | string | readonly string[] | undefined;
}

type Compose = (columns: number, glyphs: Glyphs) => string;

/**
 * Creates a status row. In a pipe, a file or CI, only `done` and the "still running" lines are printed.
 * @example
 * const status = require('ttytint/status').createStatus();
 * status.update('reading %s', 'src');
 * status.done('read %d files', 12);
 */
export function createStatus(options: StatusRowOptions = {}): Status {
  const { spinner = false } = warnOfTypos('createStatus', options, [...STATUS_OPTIONS, 'spinner']);
  let compose: Compose = String;
  let progress: Progress | undefined;
  let activity: Activity;
  /** The stretch from a first update to the next `done`. */
  let work: { startTime: number } | undefined;
  const display: Display = new Display(
    { ...options, spinner: typeof spinner === 'boolean' ? undefined : spinner },
    {
      kind: 'status',
      count: () => 1,
      rows(_limit, columns) {
        const look = display.look();
        const mark = spinner ? markOf({ state: 'running' }, look, display.clock.now()) : '';
        return [mark + compose(columns - textWidth(mark), look.glyphs)];
      },
      oldest: () => work,
      heartbeatLine: (elapsed) => heartbeatLine([activity], elapsed),
      afterFrame() {},
    },
  );

  function show(next: Compose, summary: Activity): void {
    compose = next;
    activity = summary;
    if (!work) {
      work = { startTime: display.clock.now() };
      display.announcer?.noteStart(work, () => activity);
    }
    display.setSpinning(spinner !== false);
    display.show();
  }

  function done(...args: unknown[]): void {
    if (work) display.announcer?.noteEnd(work);
    progress = work = undefined;
    display.setSpinning(false);
    display.finish(display.isQuiet || args.length === 0 ? '' : display.defuse(`${display.textOf(args)}\n`));
  }

  return {
    update(...args) {
      if (args.length === 0) return done();
      if (!display.showsUpdates) return;
      const text = display.oneLineOf(args);
      show(() => text, { label: text, progress: '' });
    },
    progress(amount, givenTotal, givenLabel = '') {
      const total = barTotal(checkAmount('done', amount), readTotal(givenTotal));
      if (!display.showsUpdates) return;
      if (!progress?.continuesWith(amount)) progress = new Progress(amount, display.clock);
      const label = display.oneLineOf([givenLabel]);
      const figure = total === undefined ? countOf(amount) : percentOf(amount, total);
      show(progress.report(amount, total, label), { label, progress: figure });
    },
    clear: () => done(),
    done,
    pause: (paused, pauseOptions) => display.pause(paused, pauseOptions),
    screenWidth: () => display.screenWidth(),
  };
}
