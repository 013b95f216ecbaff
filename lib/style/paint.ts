import { openCode } from '../sgr/codes';
import type { Level } from '../sgr/level';
import { breakLines } from '../sgr/repaint';
import type { Style } from '../sgr/style';
import { render } from '../text/render';
import { spanOf } from '../text/span';
import { interleave, isTemplate } from '../text/template';

/** Up to this length, reading each character costs less than a call of `indexOf`. */
const SHORT_TEXT = 12;

/**
 * A style made ready for one level above 0. Unlike `repaint`, it looks for its own closers only,
 * which is what chalk does: the bytes must be the same.
 */
export class Paint {
  declare private readonly style: Style;
  declare private readonly level: Level;
  declare private readonly open: string;
  declare private readonly close: string;

  constructor(style: Style, level: Level) {
    this.style = style;
    this.level = level;
    this.open = style.open(level);
    this.close = style.close;
  }

  over(text: string): string {
    const { length } = text;
    if (length === 0) return text;
    return this.open + (length <= SHORT_TEXT && isPrintable(text) ? text : this.fit(text)) + this.close;
  }

  private fit(text: string): string {
    const { codes } = this.style;
    let fitted = text;
    if (codes.length === 1) {
      fitted = reopen(text, this.close, this.open);
    } else if (text.includes('\x1b')) {
      for (let index = codes.length - 1; index >= 0; index--) {
        fitted = reopen(fitted, codes[index].close, openCode(codes[index], this.level));
      }
    }
    return text.indexOf('\n') < 0 ? fitted : breakLines(fitted, this.close, this.open);
  }
}

function isPrintable(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) < 0x20) return false;
  }
  return true;
}

/** Writes `open` after each `close`. Its last digit is quicker to find than the ESC that starts every code. */
function reopen(text: string, close: string, open: string): string {
  const offset = close.length - 2;
  const digit = close[offset];
  let result = '';
  let copied = 0;
  for (let found = text.indexOf(digit, offset); found >= 0; found = text.indexOf(digit, found + 1)) {
    if (!standsAt(text, close, found - offset)) continue;
    result += text.slice(copied, found + 2) + open;
    copied = found + 2;
  }
  return copied === 0 ? text : result + text.slice(copied);
}

/** `startsWith` at a fraction of its cost. */
function standsAt(text: string, part: string, start: number): boolean {
  if (start + part.length > text.length) return false;
  for (let index = 0; index < part.length; index++) {
    if (text.charCodeAt(start + index) !== part.charCodeAt(index)) return false;
  }
  return true;
}

/** The text of a styler's arguments, joined as chalk joins them. Styled values are drawn at `level`. */
export function textOf(args: readonly unknown[], level: Level, isBare: boolean): string {
  const first = args[0];
  const shown = (value: unknown): unknown => (spanOf(value) ? render(value, level) : value);
  if (isTemplate(first)) return interleave(first, args.slice(1).map(shown)).map(String).join('');
  // biome-ignore lint/style/useTemplate: a template would ask for `toString` where chalk asks for `valueOf`
  return args.length === 1 && !isBare ? '' + shown(first) : args.map(shown).join(' ');
}
