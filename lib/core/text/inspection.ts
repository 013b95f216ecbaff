/** How values become text. */
import { util } from '../base/runtime';
import type { Level } from '../sgr/level';

/** Node hands options that it does not know to inspect hooks, which is how they learn the level. */
export interface InspectOptions {
  readonly colors?: boolean;
  readonly depth?: number | null;
  readonly customInspect?: boolean;
  readonly stylize?: unknown;
  readonly ttytintLevel?: Level;
}

export const INSPECT_OPTIONS: readonly InspectOptions[] = [
  {},
  { colors: true, ttytintLevel: 1 },
  { colors: true, ttytintLevel: 2 },
  { colors: true, ttytintLevel: 3 },
];

export function inspectValue(value: unknown, level: Level, options = INSPECT_OPTIONS[level]): string {
  return util().inspect(value, options);
}

/** What `util.format` writes for one specifier letter. */
export function formatValue(value: unknown, specifier: string, level: Level): string {
  // Larger numbers may take the separators of `inspect.defaultOptions`, and zero may have a sign.
  const isSimple =
    Number.isInteger(value) &&
    value !== 0 &&
    (Math.abs(value as number) < 1000 || !util().inspect.defaultOptions.numericSeparator);
  if (isSimple && (specifier === 'd' || specifier === 's')) return `${value}`;
  return util().formatWithOptions(INSPECT_OPTIONS[level], `%${specifier}`, value);
}
