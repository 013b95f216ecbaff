import { layoutOf } from '../core/block/block';
import type { Line } from '../core/block/layout';
import type { Canvas } from '../core/text/canvas';
import { draw } from '../core/text/render';
import { checkKeys } from '../kernel/base/errors';
import { STATUS_OPTIONS, type StatusOptions } from './options';
import type { PauseOptions } from './pause';
import { View } from './view';

/** Rows at the end of a terminal that show one value, and are redrawn when it is replaced. */
export interface Live {
  /** Shows a string, a styled value or a block in place of the last one. A value that is taller than the terminal shows its end. */
  update(value: unknown): void;
  /** Erases the rows and prints `value` in full, or else the last value. What it prints stays on the screen. */
  done(value?: unknown): void;
  /** Erases the rows and forgets the value. */
  clear(): void;
  /** Hides all live rows while `work` uses the terminal, until it returns or its promise settles. Returns what `work` returns. */
  pause<Result>(work: () => Result, options?: PauseOptions): Result;
}

function linesOf(value: unknown, canvas: Canvas): readonly Line[] {
  try {
    return layoutOf(value, canvas).draw(canvas.target.columns);
  } catch (error) {
    // A frame is drawn from a timer, or during another part of the program's output, where a throw would mislead.
    return layoutOf(String(error), canvas).draw(canvas.target.columns);
  }
}

/**
 * Creates a live view of any value. Only the rows that have changed are rewritten. In a pipe, a file or CI, only
 * `done` prints.
 * @example
 * const live = require('ttytint/status').createLive();
 * live.update('api  starting\nweb  starting');
 * live.done('api  ready\nweb  ready');
 */
export function createLive(options: StatusOptions = {}): Live {
  const view = new View('view', checkKeys('createLive', options, STATUS_OPTIONS));
  let last: unknown;

  function done(value: unknown): void {
    const text = value === null || value === undefined || view.display.isQuiet ? '' : draw(value, view.canvas());
    last = undefined;
    view.finish(text && view.display.defuse(`${text}\n`));
  }

  return {
    update(value) {
      last = value;
      if (value === null || value === undefined || value === '') done(null);
      else view.show((canvas) => linesOf(value, canvas));
    },
    done: (value = last) => done(value),
    clear: () => done(null),
    pause: (work, pauseOptions) => view.display.pause(work, pauseOptions),
  };
}
