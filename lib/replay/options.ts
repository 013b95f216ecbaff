import type { ReplayOptions } from '../core/player/player';
import { checkChoice, checkKeys, mismatch } from '../kernel/base/errors';

function checkSize(name: string, size: number | undefined): number | undefined {
  if (size === undefined || size === Infinity || (Number.isInteger(size) && size > 0)) return size;
  throw new RangeError(mismatch(name, 'a whole number from 1', size));
}

/** The options of the function `name`, checked and with their defaults. */
export function readOptions(name: string, options: ReplayOptions): ReplayOptions {
  const { columns, rows, timestamps = 'keep' } = checkKeys(name, options, ['columns', 'rows', 'timestamps']);
  return {
    columns: checkSize('columns', columns),
    rows: checkSize('rows', rows),
    timestamps: checkChoice('timestamps', timestamps, ['keep', 'drop'] as const),
  };
}
