/** How values become text. */
import { util } from '../host/runtime';
import type { ColorLevel } from '../sgr/level';

/**
 * The options of `util.inspect` that we use. Node hands unknown ones to inspect hooks, which is how those learn
 * the level.
 */
export interface InspectOptions {
  readonly colors?: boolean;
  readonly depth?: number | null;
  readonly breakLength?: number;
  readonly customInspect?: boolean;
  readonly maxArrayLength?: number;
  readonly numericSeparator?: boolean;
  readonly stylize?: unknown;
  readonly ttytintLevel?: ColorLevel;
  /** An emulated stream that the text goes to. */
  readonly ttytintStream?: object;
}

/** Node's defaults, which have no colours. */
export const NO_OPTIONS: InspectOptions = {};

const INSPECT_OPTIONS: readonly InspectOptions[] = [
  NO_OPTIONS,
  { colors: true, ttytintLevel: 1 },
  { colors: true, ttytintLevel: 2 },
  { colors: true, ttytintLevel: 3 },
];

/** How a console inspects: for the values that it colours itself, and for those that we do. */
export interface Inspection {
  readonly colored: InspectOptions;
  readonly plain: InspectOptions;
}

/** The inspection of each level. */
export const INSPECTIONS: readonly Inspection[] = INSPECT_OPTIONS.map((colored) => ({ colored, plain: NO_OPTIONS }));

/** `util.inspect`. */
export function inspectValue(value: unknown, options: InspectOptions): string {
  return util().inspect(value, options);
}

/** What `util.format` writes for one specifier letter. */
export function formatValue(value: unknown, specifier: string, options: InspectOptions): string {
  // Larger numbers may take the separators of `inspect.defaultOptions`, and zero may have a sign.
  const isSimple =
    Number.isInteger(value) &&
    value !== 0 &&
    (Math.abs(value as number) < 1000 || !(options.numericSeparator ?? util().inspect.defaultOptions.numericSeparator));
  if (isSimple && (specifier === 'd' || specifier === 's')) return `${value}`;
  return util().formatWithOptions(options, `%${specifier}`, value);
}
