import { padText } from '../core/columns/cut';
import { textWidth } from '../core/columns/width';
import { markText, showsMarks } from '../core/target/symbols';
import type { DrawingTarget } from '../core/target/target';
import { checkKeys, checkList, mismatch } from '../kernel/base/errors';

/** The mark before a task that is not running, by its state. */
export interface Marks {
  /** The default is `·`. */
  pending?: string | undefined;
  /** The default is `✔`. */
  done?: string | undefined;
  /** The default is `✖`. */
  failed?: string | undefined;
  /** The default is `■`. */
  stopped?: string | undefined;
  /** The default is `○`. */
  skipped?: string | undefined;
  /** The default is `▲`. */
  warned?: string | undefined;
  /** The default is `ℹ`. */
  info?: string | undefined;
}

/**
 * The characters that tasks are drawn with. On a terminal without Unicode, any beyond ASCII are replaced by the
 * built-in ASCII ones.
 */
export interface GlyphOptions {
  /** The marks of tasks that have ended. */
  marks?: Marks | undefined;
  /** The frames of the spinner, as a list or as the characters of a string. */
  spinner?: string | readonly string[] | undefined;
  /** The characters for the done and the remaining part of a bar, each one column wide, as in `'=-'`. */
  bar?: string | readonly [full: string, empty: string] | undefined;
}

/** The characters that rows are drawn with. Marks and frames all have one width. */
export interface Glyphs {
  readonly marks: Required<Marks>;
  readonly spinner: readonly string[];
  readonly bar: readonly string[];
  readonly ellipsis: string;
  /** Stands before each line of a task's output. */
  readonly gutter: string;
}

/** How long each frame of the spinner shows. */
export const SPINNER_STEP_MS = 80;

/** The frame of a spinner at the time `now`. */
export const frameAt = (frames: readonly string[], now: number): string =>
  frames[Math.floor(now / SPINNER_STEP_MS) % frames.length];

const STATES = ['pending', 'done', 'failed', 'stopped', 'skipped', 'warned', 'info'] as const;

const marksIn = (isUnicode: boolean): Required<Marks> =>
  Object.fromEntries(STATES.map((state) => [state, markText(state, isUnicode)])) as Required<Marks>;

const UNICODE: Glyphs = {
  marks: marksIn(true),
  spinner: [...'⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'],
  bar: ['█', '░'],
  ellipsis: '…',
  gutter: '│',
};
const ASCII: Glyphs = {
  marks: marksIn(false),
  spinner: [...'-\\|/'],
  bar: ['#', '-'],
  ellipsis: '...',
  gutter: '|',
};
/** For a font that has lines and blocks, but no braille or marks. */
const CONSOLE_FONT: Glyphs = { ...ASCII, bar: UNICODE.bar, gutter: UNICODE.gutter };

function checkGlyphs(name: string, given: string | Iterable<string>): string[] {
  const glyphs = typeof given === 'string' ? [...given] : checkList(name, given);
  if (glyphs.length > 0 && glyphs.every((glyph) => typeof glyph === 'string' && !/\p{Cc}/u.test(glyph))) return glyphs;
  throw new TypeError(mismatch(name, 'text with no control characters', given));
}

/** Checks the options, and gives the function that picks the glyphs which a target can show. */
export function readGlyphs(options: GlyphOptions): (target: DrawingTarget) => Glyphs {
  const marks = Object.entries(checkKeys('marks', options.marks ?? {}, Object.keys(ASCII.marks))).filter(
    ([, mark]) => mark !== undefined,
  );
  for (const [name, mark] of marks) checkGlyphs(`marks.${name}`, [mark]);
  const [spinner, bar] = (['spinner', 'bar'] as const).map((name) =>
    options[name] === undefined ? undefined : checkGlyphs(name, options[name]),
  );
  if (bar && (bar.length !== 2 || bar.some((glyph) => textWidth(glyph) !== 1)))
    throw new TypeError(mismatch('bar', 'two characters of one column each', options.bar));

  const made = new Map<Glyphs, Glyphs>();
  function customized(base: Glyphs): Glyphs {
    const shows = (glyphs: string[] | undefined): glyphs is string[] =>
      glyphs !== undefined && (base !== ASCII || /^[ -~]*$/.test(glyphs.join('')));
    const frames = shows(spinner) ? spinner : base.spinner;
    const allMarks = Object.entries({
      ...base.marks,
      ...Object.fromEntries(marks.filter(([, mark]) => shows([mark]))),
    });
    const width = Math.max(...frames.map(textWidth), ...allMarks.map(([, mark]) => textWidth(mark)));
    return {
      ...base,
      marks: Object.fromEntries(allMarks.map(([name, mark]) => [name, padText(mark, width, 'end')])) as Required<Marks>,
      spinner: frames.map((frame) => padText(frame, width, 'end')),
      bar: shows(bar) ? bar : base.bar,
    };
  }

  return (target) => {
    const base = showsMarks(target) ? UNICODE : target.unicode ? CONSOLE_FONT : ASCII;
    if (!made.has(base)) made.set(base, customized(base));
    return made.get(base) as Glyphs;
  };
}
