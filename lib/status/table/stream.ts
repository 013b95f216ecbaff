import type { Writable } from 'node:stream';
import type { KeyedColumn, OpenColumn } from '../../blocks/table/column-types';
import { checkRow, readGrid } from '../../blocks/table/data';
import { readLook, TABLE_OPTIONS, type TableOptions, type WithColumns } from '../../blocks/table/options';
import { checkKeys, mismatch } from '../../core/base/errors';
import type { Line } from '../../core/block/layout';
import { stdout } from '../../core/host/process';
import { isWritable } from '../../core/host/writable';
import type { TerminalStream } from '../../core/live/terminal-stream';
import { guardAgainstBrokenPipe } from '../../core/output/broken-pipe';
import { endingOf } from '../../core/output/ending';
import { held } from '../../core/output/held';
import { losslessWriter } from '../../core/output/pipe';
import { relayTo } from '../../core/output/relay';
import type { TextHolder } from '../../core/output/signals';
import { defuse } from '../../core/target/ci';
import { surroundingsOf } from '../../core/target/surroundings';
import { snapshotOf } from '../../core/target/target';
import { canvasFor, canvasOf } from '../../core/text/canvas';
import { sanitize } from '../../core/text/sanitize';
import { TablePainter } from './painter';

/** What `createTableStream` takes beside the options of a table. */
interface Destination {
  /** Where the table is written. The default is stdout. It is never ended. */
  stream?: TerminalStream;
}

/** The options of `createTableStream`. */
export type TableStreamOptions<Row = unknown> = TableOptions<Row> & Destination;

/** A source that never leaves the event loop a turn would otherwise fill the memory. */
const MOST_FIRST_ROWS = 1000;

/**
 * Returns a Writable of rows that prints each as it is given, in a pipe too. The widths come from the headings, the
 * columns' options and the rows of the first tick. Nothing is redrawn.
 * @example
 * const { pipeline } = require('node:stream/promises');
 * const { createTableStream } = require('ttytint/status');
 * pipeline([{ pod: 'api', status: 'Running' }], createTableStream({ columns: ['pod', { key: 'status', min: 16 }] }));
 */
export function createTableStream<Row extends object = never>(
  options: WithColumns<Row, KeyedColumn<Row> | (keyof Row & string)> & Destination,
): Writable;
/** Returns a Writable of rows. This overload is for rows whose type is not given. */
export function createTableStream<Row = Record<string, unknown>>(
  options?: WithColumns<Row, OpenColumn<Row> | string> & Destination,
): Writable;
export function createTableStream(options: TableStreamOptions = {}): Writable {
  const { stream = stdout() as TerminalStream } = checkKeys('createTableStream', options, [...TABLE_OPTIONS, 'stream']);
  if (!isWritable(stream)) throw new TypeError(mismatch('stream', 'a writable stream', stream));
  // These throw for a bad option now, and not at the first row.
  readLook(options);
  readGrid([], options.head, options.columns, options.footer);
  guardAgainstBrokenPipe(stream);
  const write = losslessWriter(stream, { isAwaitable: true });
  const { earlyAtExit, signals } = endingOf(surroundingsOf(stream));
  const { target } = canvasFor(stream);
  const firstRows: unknown[] = [];
  let painter: TablePainter | undefined;
  let nextTick: NodeJS.Immediate | undefined;
  let hasEnded = false;

  function print(lines: readonly Line[]): void {
    const text = defuse(lines.map((line) => `${line.text}\n`).join(''), target);
    if (held.postpone) held.postpone(() => write(text));
    else if (text !== '') write(text);
  }

  function start(): TablePainter {
    clearImmediate(nextTick);
    signals.add(holder, false);
    if (painter) return painter;
    painter = new TablePainter(firstRows.splice(0), options, canvasOf(snapshotOf(target), sanitize));
    print(painter.start(target.columns));
    return painter;
  }

  function add(row: unknown): void {
    checkRow('A row', row);
    if (painter) {
      print(painter.next([row], target.columns));
      return;
    }
    // The program may fill the same object again for its next row.
    const copy = Array.isArray(row)
      ? [...row]
      : Object.getPrototypeOf(row) === Object.prototype
        ? { ...(row as object) }
        : row;
    if (firstRows.push(copy) === MOST_FIRST_ROWS) start();
    if (nextTick) return;
    nextTick = setImmediate(() => relay.guard(start));
    earlyAtExit.add(end);
    signals.add(holder, true);
  }

  function end(): void {
    if (hasEnded) return;
    hasEnded = true;
    try {
      for (const { chunk } of relay.takeWaiting()) add(chunk);
    } finally {
      earlyAtExit.delete(end);
      print(start().end(target.columns));
      signals.delete(holder);
    }
  }

  const holder: TextHolder = { flush: (isFatal) => (isFatal ? end() : start()) };
  const relay = relayTo(stream, { objectMode: true }, { write: add, end });
  return relay.writable;
}
