/** Amounts and times as they show. */
import { mismatch } from '../core/base/errors';
import type { Glyphs } from './glyphs';

/** The most columns that a status's bar takes. */
export const WIDEST_BAR = 30;
/** A bar with fewer columns is left out. */
export const NARROWEST_BAR = 5;

const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];

/** Gives `amount` if it is a finite number from 0, and throws otherwise. */
export function checkAmount(name: string, amount: number): number {
  if (Number.isFinite(amount) && amount >= 0) return amount;
  throw new RangeError(mismatch(name, 'a number from 0', amount));
}

/** A total, or undefined for the values that stand for an unknown one, as `Number(undefined)` does. */
export function readTotal(total: number | null | undefined): number | undefined {
  const isUnknown = total === undefined || total === null || Number.isNaN(total) || total === Infinity;
  return isUnknown ? undefined : checkAmount('total', total);
}

/** The total that a bar can be drawn for. A total of 0 proves to be a placeholder once something is counted. */
export function barTotal(done: number, total: number | undefined): number | undefined {
  return total === 0 && done > 0 ? undefined : total;
}

const shareOf = (done: number, total: number): number => (done >= total ? 1 : done / total);
const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');

/** A bar of `length` columns, such as `██░░░`. */
export function barOf(done: number, total: number, length: number, { bar: [full, empty] }: Glyphs): string {
  const filled = Math.floor(shareOf(done, total) * length);
  return full.repeat(filled) + empty.repeat(length - filled);
}

function clock(milliseconds: number): string {
  if (!Number.isFinite(milliseconds)) return '-:--';
  const seconds = Math.ceil(milliseconds / 1000);
  const minutes =
    seconds < 3600 ? Math.floor(seconds / 60) : `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}`;
  return `${minutes}:${twoDigits(seconds)}`;
}

/** As in `40%`. It rounds down, so that only finished work reads 100%. */
export function percentOf(done: number, total: number): string {
  return `${Math.floor(shareOf(done, total) * 100 + 1e-9)}%`;
}

/** The time left at the pace of `gained` in `elapsed` milliseconds, as in `0:07 left`. */
export function timeLeftOf(done: number, total: number, gained: number, elapsed: number): string {
  return `${clock(done >= total ? 0 : (elapsed * (total - done)) / gained)} left`;
}

/** A count, without the noise that adding fractions leaves. */
export function countOf(done: number): string {
  return String(Number(done.toFixed(2)));
}

/** As in `12ms`, `1.2s` or `3m 05s`. */
export function durationOf(milliseconds: number): string {
  if (milliseconds < 999.5) return `${Math.round(milliseconds)}ms`;
  if (milliseconds < 59_950) return `${(milliseconds / 1000).toFixed(1)}s`;
  const seconds = Math.round(milliseconds / 1000);
  const head = seconds < 3600 ? Math.floor(seconds / 60) : `${Math.floor(seconds / 3600)}h ${twoDigits(seconds / 60)}`;
  return `${head}m ${twoDigits(seconds)}s`;
}

/** As in `1.2 MB`, in powers of 1,000. */
export function bytesOf(count: number): string {
  let amount = count;
  let unit = 0;
  for (; amount >= 999.5 && unit < BYTE_UNITS.length - 1; unit++) amount /= 1000;
  return `${amount.toFixed(unit > 0 && amount < 99.95 ? 1 : 0)} ${BYTE_UNITS[unit]}`;
}
