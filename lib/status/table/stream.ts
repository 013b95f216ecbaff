import type { Writable } from 'node:stream';
import { PlacedValue } from '../../blocks/table/cell';
import type { KeyedColumn, OpenColumn } from '../../blocks/table/column-types';
import { checkRow, readGrid } from '../../blocks/table/data';
import {
  type GivenOptions,
  readLook,
  TABLE_OPTIONS,
  type TableOptions,
  type WithColumns,
} from '../../blocks/table/options';
import { type Line, largest } from '../../core/block/layout';
import type { TerminalStream } from '../../core/live/terminal-stream';
import { endingOf } from '../../core/output/ending';
import { held } from '../../core/output/held';
import { losslessWriter } from '../../core/output/lossless';
import { relayTo } from '../../core/output/relay';
import type { TextHolder } from '../../core/output/signals';
import { defuse } from '../../core/target/ci';
import { surroundingsOf } from '../../core/target/surroundings';
import { snapshotOf } from '../../core/target/target';
import { canvasFor, canvasOf } from '../../core/text/canvas';
import { sanitize } from '../../core/text/sanitize';
import { checkKeys, mismatch } from '../../kernel/base/errors';
import { isTerminal, stdout } from '../../kernel/host/process';
import { isWritable } from '../../kernel/host/writable';
import { guardAgainstBrokenPipe } from '../../kernel/output/broken-pipe';
import { Batch } from './batch';
import { TablePainter } from './painter';

/** What `createTableStream` takes beside the options of a table. */
interface Destination {
  /** Where the table is written. The default is stdout. It is never ended. */
  stream?: TerminalStream | undefined;
}

/** The options of `createTableStream`. */
export type TableStreamOptions<Row = unknown> = TableOptions<Row> & Destination;

/** At most this many first rows are gathered to measure the columns. A synchronous source would otherwise fill the memory. */
const MOST_FIRST_ROWS = 1000;

/** How many rows the tallest cell of `row` spans. */
const rowSpanOf = (row: object): number =>
  Math.max(
    1,
    largest(Array.isArray(row) ? row : Object.values(row), (cell) =>
      cell instanceof PlacedValue ? cell.placement.rowSpan : 1,
    ),
  );

/** A row as it is now. The program may fill the same object again for its next row. */
function copyOf(row: object): object {
  if (Array.isArray(row)) return [...row];
  return Object.getPrototypeOf(row) === Object.prototype ? { ...row } : row;
}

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
// `Parameters<typeof createTableStream>` reads the last overload, and programs assign that to `TableStreamOptions`.
/** Returns a Writable of rows. */
export function createTableStream<Row = Record<string, unknown>>(
  options?: WithColumns<Row, OpenColumn<Row> | string, TableOptions<Row>> & Destination,
): Writable;
export function createTableStream(options: GivenOptions & Destination = {}): Writable {
  const { stream = stdout() as TerminalStream } = checkKeys('createTableStream', options, [...TABLE_OPTIONS, 'stream']);
  if (!isWritable(stream)) throw new TypeError(mismatch('stream', 'a writable stream', stream));
  // These throw for a bad option now, and not at the first row.
  readLook(options);
  readGrid([], options.head, options.columns, options.footer);
  guardAgainstBrokenPipe(stream);
  const write = losslessWriter(stream, { isAwaitable: true });
  const { earlyAtExit, signals } = endingOf(surroundingsOf(stream));
  const { target } = canvasFor(stream);
  // On a terminal, live rows are drawn between any two writes.
  const batch = isTerminal(stream) ? undefined : new Batch(stream, write, watchSignals);
  /** The first rows, or later ones that wait for the end of a cell that spans them. */
  const waiting: unknown[] = [];
  /** How many rows must be waiting before every cell that spans rows has reached its end. */
  let reach = 0;
  let painter: TablePainter | undefined;
  let nextTick: NodeJS.Immediate | undefined;
  let isSampled = false;
  let hasEnded = false;

  function watchSignals(): void {
    if (!hasEnded) signals.add(holder, waiting.length > 0 || batch?.isHolding === true);
  }

  function print(lines: readonly Line[]): void {
    let drawn = '';
    for (const line of lines) drawn += `${line.text}\n`;
    const text = defuse(drawn, target);
    if (text === '') return;
    if (held.postpone) held.postpone(() => write(text));
    else if (batch) batch.add(text);
    else write(text);
  }

  function printWaiting(): TablePainter {
    const rows = waiting.splice(0);
    reach = 0;
    clearImmediate(nextTick);
    watchSignals();
    if (painter) {
      if (rows.length > 0) print(painter.next(rows, target.columns));
      return painter;
    }
    painter = new TablePainter(rows, options, canvasOf(snapshotOf(target), sanitize));
    print(painter.start(target.columns, hasEnded));
    return painter;
  }

  function endSample(): void {
    isSampled = true;
    if (reach <= waiting.length) printWaiting();
  }

  function add(given: unknown): void {
    const row = checkRow('A row', given);
    reach = Math.max(reach, waiting.length + rowSpanOf(row));
    if (painter && reach === 1) {
      reach = 0;
      print(painter.next([row], target.columns));
      return;
    }
    waiting.push(copyOf(row));
    watchSignals();
    if (isSampled || waiting.length === MOST_FIRST_ROWS) endSample();
    if (nextTick) return;
    nextTick = setImmediate(() => relay.guard(endSample));
    earlyAtExit.add(end);
  }

  function end(): void {
    if (hasEnded) return;
    try {
      for (const { chunk } of relay.takeWaiting()) add(chunk);
    } finally {
      hasEnded = true;
      earlyAtExit.delete(end);
      signals.delete(holder);
      try {
        print(printWaiting().end(target.columns));
      } finally {
        batch?.release();
      }
    }
  }

  function flush(isFatal: boolean): void {
    if (isFatal) end();
    else endSample();
    batch?.release();
  }

  const holder: TextHolder = { flush };
  const relay = relayTo(stream, { objectMode: true }, { write: add, end });
  return relay.writable;
}
