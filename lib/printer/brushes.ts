import { parseSpec, type Spec } from '../core/sgr/spec';
import { withoutRoles } from '../core/text/theme';
import { checkChoice, checkCount, checkString } from '../kernel/base/errors';
import { colorCode, TEXT } from '../kernel/sgr/codes';
import type { Channels } from '../kernel/sgr/color';
import { hexColor, rgbColor } from '../kernel/sgr/make-color';
import type { Session, TextFormat } from './session';

export type Space = 'space' | 'tab' | 'line';
export type RgbValue = string | Channels;

/** A value, and the style to write it in. */
export interface BrushOptions {
  /** What to write. */
  value?: unknown;
  /** A colour as hex digits or channels. It wins over `color`. */
  rgb?: RgbValue | undefined;
  /** A colour, which holds for the rest of the line. */
  color?: Spec | undefined;
  /** An intensity or underline. */
  format?: TextFormat | undefined;
  /** Whether the format outlasts `value`. */
  keep?: boolean | undefined;
}

/** Spaces, tabs or line breaks, with a value beside them. */
export interface SpaceOptions extends BrushOptions {
  /** How many to add. The default is 1. */
  iterations?: number | undefined;
  /** Whether the value comes after the spaces. The default is true. */
  queueValueAfterSpace?: boolean | undefined;
}

/** Options, or any other value to be written. */
export type OptionsOrValue = BrushOptions | string | number | bigint | boolean | object | null;

/** What registered methods are made of. `Self` is the line, for a chain to go on. */
export interface Brushes<Self> {
  /** Adds a raw code, and then a value. */
  push(code: string, value?: unknown): Self;
  /** Adds a value, and then a raw code. */
  unpush(code: string, value?: unknown): Self;
  /** Adds a raw code. */
  pushCode(code: string): Self;
  /** Adds a value. */
  pushValue(value?: unknown): Self;
  /** Sets a colour by its spec, and adds a value. */
  pushColor(color: Spec, value?: unknown): Self;
  /** Sets a colour by hex digits or channels, and adds a value. */
  pushRGB(rgb: RgbValue, value?: unknown): Self;
  /** Sets an intensity or underline, for a value or for the rest of the line. */
  pushFormat(format: TextFormat, given?: OptionsOrValue): Self;
  /** Adds spaces, tabs or line breaks. */
  pushSpace(space: Space, given?: number | SpaceOptions | null): Self;
  /** Goes back to the style that a line starts with, and adds a value. */
  reset(value?: unknown): Self;
  /** Another name for `reset`. */
  resets(value?: unknown): Self;
  /** Adds a value, in a style if given as options. */
  paint(given?: OptionsOrValue): Self;
  /** Ends the line, writes it and returns what was written. */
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
    else if (color !== undefined) session.setCodes(withoutRoles(parseSpec(color)).codes);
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
