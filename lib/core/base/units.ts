/** Sizes and durations as people read them. */

const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];

/** Minutes or seconds as a clock shows them. */
export const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, '0');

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
