import { bytesOf, durationOf } from '../core/base/units';
import { mismatch } from '../kernel/base/errors';

function signed(name: string, amount: number, format: (amount: number) => string): string {
  if (!Number.isFinite(amount)) throw new RangeError(mismatch(name, 'a finite number', amount));
  return amount < 0 ? `-${format(-amount)}` : format(amount);
}

/** Returns a size as tasks show it, such as `1.2 MB`. The units are powers of 1,000. */
export function formatBytes(bytes: number): string {
  return signed('bytes', bytes, bytesOf);
}

/** Returns a duration as tasks show it, such as `12ms`, `1.2s` or `3m 05s`. */
export function formatDuration(milliseconds: number): string {
  return signed('milliseconds', milliseconds, durationOf);
}
