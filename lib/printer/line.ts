import type { Named } from '../core/sgr/name-types';
import { canvasFor } from '../core/text/canvas';
import { checkChoice, checkFunction, mismatch } from '../kernel/base/errors';
import { warnOfTypos } from '../kernel/base/typos';
import { stdout } from '../kernel/host/process';
import { isWritable, type Writable } from '../kernel/host/writable';
import { guardAgainstBrokenPipe } from '../kernel/output/broken-pipe';
import { BASE_COLORS, type BaseColorName } from '../kernel/sgr/codes';
import {
  type Brushes,
  createBrushes,
  type OptionsOrValue,
  type RgbValue,
  SPACES,
  type Space,
  type SpaceOptions,
} from './brushes';
import { type Intensity, Session, TEXT_FORMATS, type TextFormat, type Underline } from './session';

export type PaletteName = BaseColorName | 'orange' | 'purple' | 'teal' | 'aqua';

/** Receives the rendered pieces of a line, its line feed last, and their plain texts. It does the writing. */
export type PrinterMiddleware = (printables: string[], messages: string[]) => string;

/** Where a line builder writes, and what each line starts with. */
export interface LineOptions {
  /** The default is stdout. */
  stream?: Writable | undefined;
  /** Does the writing, and returns the result of `print`. */
  printerMiddleware?: PrinterMiddleware | undefined;
  /** The default of `keep`. */
  keepFormatInSession?: boolean | undefined;
  /** The intensity that each line starts with. */
  defaultIntensity?: Intensity | undefined;
  /** The underline that each line starts with. */
  defaultUnderline?: Underline | undefined;
  /** Whether each line starts with fresh formats. The default is true, unless `keepFormatInSession` is on. */
  resetAfterPrint?: boolean | undefined;
}

export type Methods = Record<string, (...args: never[]) => unknown>;

/** A registered method that returns a line returns one that has every registered method. */
type Chained<Added> = {
  [Name in keyof Added]: Added[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Result extends { register: unknown } ? Line<Added> : Result
    : never;
};

/** A fluent builder of one line at a time, with the methods that `register` has added. */
export type Line<Added = object> = BuiltIn<Added> & Chained<Added>;

type Painters<Added> = Named<PaletteName, (value?: unknown) => Line<Added>> &
  Named<TextFormat, (given?: OptionsOrValue) => Line<Added>>;

/** The methods that every line builder has. */
export interface BuiltIn<Added> extends Painters<Added> {
  /** Adds a value. An object is written as JSON. */
  paint(given?: OptionsOrValue): Line<Added>;
  /** Adds one space, or a count of them. */
  space(given?: number | SpaceOptions): Line<Added>;
  /** Adds one tab, or a count of them. */
  tab(given?: number | SpaceOptions): Line<Added>;
  /** Adds one line break, or a count of them. */
  line(given?: number | SpaceOptions): Line<Added>;
  /** Sets any colour for the rest of the line, and adds a value if given. */
  rgb(rgb: RgbValue, value?: unknown): Line<Added>;
  /** Ends the line, writes it and returns what was written. */
  print(given?: OptionsOrValue): string;
  /** Returns a new line builder that also has the methods which `define` returns. */
  register<New extends Methods>(define: (brushes: Brushes<Line<Added>>) => New): Line<Added & New>;
}

type Define = (brushes: Brushes<object>) => Methods;

const PALETTE = [...BASE_COLORS, 'orange', 'purple', 'teal', 'aqua'];

const builtIn: Define = ({ pushColor, pushFormat, pushSpace, pushRGB, paint, print }) => {
  const methods: Methods = { rgb: pushRGB, paint, print };
  for (const color of PALETTE) methods[color] = (value) => pushColor(color, value);
  for (const format of TEXT_FORMATS) methods[format] = (given) => pushFormat(format, given);
  for (const space of Object.keys(SPACES)) methods[space] = (given) => pushSpace(space as Space, given);
  return methods;
};

function writeTo(stream: Writable): PrinterMiddleware {
  guardAgainstBrokenPipe(stream);
  return (printables) => {
    const text = printables.join('');
    stream.write(text);
    return text;
  };
}

const OPTIONS = [
  'stream',
  'printerMiddleware',
  'keepFormatInSession',
  'defaultIntensity',
  'defaultUnderline',
  'resetAfterPrint',
];

/** Each definition runs again for each new line, so that its methods paint on that one. */
function build(options: LineOptions, definitions: readonly Define[]): object {
  const {
    stream = stdout() as Writable,
    keepFormatInSession = false,
    resetAfterPrint = !keepFormatInSession,
  } = options;
  if (!isWritable(stream)) throw new TypeError(mismatch('stream', 'a writable stream', stream));
  const middleware = checkFunction('printerMiddleware', options.printerMiddleware ?? writeTo(stream));
  const session = new Session([
    checkChoice<TextFormat>('defaultIntensity', options.defaultIntensity ?? 'nointensity', [
      'bold',
      'faint',
      'nointensity',
    ]),
    checkChoice<TextFormat>('defaultUnderline', options.defaultUnderline ?? 'nounderline', [
      'underline',
      'nounderline',
    ]),
  ]);

  const line = { register: (define: Define) => build(options, [...definitions, checkFunction('register', define)]) };
  const brushes = createBrushes(session, line, keepFormatInSession, () => {
    const { printables, messages } = session.take(canvasFor(stream));
    if (resetAfterPrint) session.reset();
    return middleware(printables, messages);
  });
  for (const define of definitions) {
    const methods = define(brushes);
    if (Object(methods) !== methods)
      throw new TypeError(mismatch('What register gets', 'an object of methods', methods));
    Object.assign(line, methods);
  }
  return line;
}

/** A fluent builder of one line at a time: `line.blue('a').space().red('b').print()`. */
export function createLine(options: LineOptions = {}): Line {
  warnOfTypos('createLine', options, OPTIONS);
  return build({ ...options }, [builtIn]) as Line;
}
