import { checkCount, mismatch } from '../core/base/errors';
import { truncateText } from '../core/columns/cut';
import { guardAgainstBrokenPipe } from '../core/stream/broken-pipe';
import { stderr } from '../core/stream/host';
import { isInteractive } from '../core/stream/levels';
import { isWritable } from '../core/stream/writable';
import { canvasFor } from '../core/text/canvas';
import { guard } from '../core/text/guarded';
import { AS_FORMAT, printf } from '../core/text/printf';
import { draw } from '../core/text/render';
import { Pace } from './pace';
import { checkAmount, Progress } from './progress';
import { Row, type Screen } from './row';

export interface StatusOptions {
  /** stderr unless given. */
  stream?: Screen;
  /** The fewest milliseconds between two updates on the screen; 100 unless given. */
  frequency?: number;
  /** The columns to use, in place of the terminal's. */
  width?: number;
  /** Writes nothing at all. */
  quiet?: boolean;
}

export interface Status {
  /** Shows a text, with the arguments of the core's printf. With none, it clears. */
  update(format?: unknown, ...args: unknown[]): void;
  /** Shows a bar with the percentage and the time left. */
  progress(done: number, total: number, label?: unknown): void;
  clear(): void;
  /** Clears the status, and writes a line that stays if one is given. */
  done(format?: unknown, ...args: unknown[]): void;
  screenWidth(): number;
}

const DEFAULT_COLUMNS = 80;

export function createStatus(options: StatusOptions = {}): Status {
  const { stream = stderr() as Screen, frequency = 100, width = 0, quiet = false } = options;
  if (!isWritable(stream)) throw new TypeError(mismatch('stream', 'a writable stream', stream));
  checkAmount('frequency', frequency);
  checkCount('width', width);
  guardAgainstBrokenPipe(stream);
  const isLive = !quiet && isInteractive(stream);

  /** Set from the first update until the status is cleared. */
  let compose: ((columns: number) => string) | undefined;
  let progress: Progress | undefined;

  const screenWidth = (): number => width || stream.columns || DEFAULT_COLUMNS;
  const row = new Row(stream, () => {
    const columns = Math.min(screenWidth(), stream.columns || Infinity);
    return truncateText((compose as (columns: number) => string)(columns), columns, { ellipsis: '…' });
  });

  function textOf(args: readonly unknown[]): string {
    return draw(printf(args, canvasFor(stream, guard), AS_FORMAT), canvasFor(stream));
  }

  const oneLineOf = (args: readonly unknown[]): string => textOf(args).replace(/[\t\n]/g, ' ');

  const pace = new Pace(frequency, row.draw);

  /** The last update may still be waiting for its turn when the process ends. */
  const keepAtExit = (): void => row.keep();

  function show(next: (columns: number) => string): void {
    if (!compose) process.on('exit', keepAtExit);
    compose = next;
    pace.request(!row.isDrawn);
  }

  function clear(): void {
    pace.cancel();
    process.off('exit', keepAtExit);
    row.release();
    compose = progress = undefined;
  }

  return {
    update(...args) {
      if (args.length === 0) return clear();
      if (!isLive) return;
      const text = oneLineOf(args);
      show(() => text);
    },
    progress(done, total, label = '') {
      checkAmount('done', done);
      checkAmount('total', total);
      if (!isLive) return;
      if (!progress?.continuesWith(done)) progress = new Progress(done);
      show(progress.report(done, total, oneLineOf([label])));
    },
    clear,
    done(...args) {
      const line = quiet || args.length === 0 ? '' : `${textOf(args)}\n`;
      if (line) row.startLine();
      clear();
      if (line) stream.write(line);
    },
    screenWidth,
  };
}
