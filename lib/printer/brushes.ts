import { checkChoice, checkCount, checkString } from '../core/base/errors';
import { colorCode, TEXT } from '../core/sgr/codes';
import { hexColor, rgbColor } from '../core/sgr/make-color';
import { parseSpec, type Spec } from '../core/sgr/spec';
import type { Session, TextFormat } from './session';

export type Space = 'space' | 'tab' | 'line';
export type RgbValue = string | { readonly red: number; readonly green: number; readonly blue: number };

export interface BrushOptions {
  value?: unknown;
  /** Outranks `color`. */
  rgb?: RgbValue;
  color?: Spec;
  format?: TextFormat;
  /** Whether the format outlasts `value`. */
  keep?: boolean;
}

export interface SpaceOptions extends BrushOptions {
  iterations?: number;
  /** On unless given. */
  queueValueAfterSpace?: boolean;
}

/** Options, or any other value to be written. */
export type OptionsOrValue = BrushOptions | string | number | bigint | boolean | object | null;

/** What registered methods are made of. `Self` is the line, for a chain to go on. */
export interface Brushes<Self> {
  push(code: string, value?: unknown): Self;
  unpush(code: string, value?: unknown): Self;
  pushCode(code: string): Self;
  pushValue(value?: unknown): Self;
  pushColor(color: Spec, value?: unknown): Self;
  pushRGB(rgb: RgbValue, value?: unknown): Self;
  pushFormat(format: TextFormat, given?: OptionsOrValue): Self;
  pushSpace(space: Space, given?: number | SpaceOptions | null): Self;
  reset(value?: unknown): Self;
  resets(value?: unknown): Self;
  paint(given?: OptionsOrValue): Self;
  print(given?: OptionsOrValue): string;
}

export const SPACES: Readonly<Record<Space, string>> = { space: ' ', tab: '\t', line: '\n' };

const OPTION_NAMES = ['value', 'rgb', 'color', 'format', 'keep', 'iterations', 'queueValueAfterSpace'];

/** An object with any other key is a value, so that it is never lost for being taken as options. */
function optionsOf(given: unknown): SpaceOptions {
  const isPlain = typeof given === 'object' && given !== null && Object.getPrototypeOf(given) === Object.prototype;
  return isPlain && Object.keys(given).every((key) => OPTION_NAMES.includes(key)) ? given : { value: given };
}

/** `flush` prints what `session` holds, and `line` is what each brush returns. */
export function createBrushes<Line>(
  session: Session,
  line: Line,
  keepsFormats: boolean,
  flush: () => string,
): Brushes<Line> {
  function pushValue(value?: unknown): Line {
    session.addValue(value);
    return line;
  }

  function push(code: string, value?: unknown): Line {
    session.addCodes(checkString('code', code));
    return pushValue(value);
  }

  function pushRGB(rgb: RgbValue, value?: unknown): Line {
    const color = typeof rgb === 'string' ? hexColor(rgb) : rgbColor(rgb?.red, rgb?.green, rgb?.blue);
    session.setCodes([colorCode(color, TEXT)]);
    return pushValue(value);
  }

  /** A colour lasts. A format that comes with values ends after them, unless it is kept. */
  function stroke({ rgb, color, format, keep }: SpaceOptions, values: readonly unknown[]): Line {
    if (rgb !== undefined) pushRGB(rgb);
    else if (color !== undefined) session.setCodes(parseSpec(color).codes);
    const before = session.pen;
    const given = values.filter((value) => value !== undefined && value !== null);
    if (format !== undefined) session.setFormat(format);
    for (const value of given) session.addValue(value);
    if (!(keep ?? (keepsFormats || given.length === 0))) session.pen = before;
    return line;
  }

  function paint(given?: unknown): Line {
    const options = optionsOf(given);
    return stroke(options, [options.value]);
  }

  function reset(value?: unknown): Line {
    session.reset();
    return pushValue(value);
  }

  return {
    push,
    unpush(code, value) {
      pushValue(value);
      return push(code);
    },
    pushCode: (code) => push(code),
    pushValue,
    pushColor: (color, value) => paint({ color, value }),
    pushRGB,
    pushFormat: (format, given) => paint({ ...optionsOf(given), format }),
    pushSpace(space, given) {
      const options = typeof given === 'number' ? { iterations: given } : optionsOf(given);
      const { value, iterations = 1, queueValueAfterSpace = true } = options;
      const spaces = SPACES[checkChoice('space', space, Object.keys(SPACES) as Space[])].repeat(
        checkCount('iterations', iterations),
      );
      return stroke(options, queueValueAfterSpace ? [spaces, value] : [value, spaces]);
    },
    reset,
    resets: reset,
    paint,
    print(given) {
      paint(given);
      return flush();
    },
  };
}
