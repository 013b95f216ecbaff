/** Amounts and times as they show. */

import { twoDigits } from '../core/base/units';
import { mismatch } from '../kernel/base/errors';
import type { Glyphs } from './glyphs';

/** The most columns that a status's bar takes. */
export const WIDEST_BAR = 30;
/** A bar with fewer columns is left out. */
export const NARROWEST_BAR = 5;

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

/** The total that a bar can be drawn for. A total of 0 counts as unknown once any work has been counted. */
export function barTotal(done: number, total: number | undefined): number | undefined {
  return total === 0 && done > 0 ? undefined : total;
}

const shareOf = (done: number, total: number): number => (done >= total ? 1 : done / total);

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
