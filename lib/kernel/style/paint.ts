import { isShortAndPrintable } from '../base/text';
import { breakLines } from '../escapes/lines';
import { openCode } from '../sgr/codes';
import type { ColorLevel } from '../sgr/level';
import type { Style } from '../sgr/style';
import { isStyled, renderStyled } from '../text/mark';
import { interleave, isTemplate } from '../text/template';

/**
 * A style made ready for one level above 0. Unlike `repaint`, it looks for its own closers only,
 * which is what chalk does: the bytes must be the same.
 */
export class Paint {
  declare private readonly style: Style;
  declare private readonly level: ColorLevel;
  declare private readonly open: string;
  declare private readonly close: string;
  /** What a text must hold for any closer to be in it. */
  declare private readonly clue: string;

  constructor(style: Style, level: ColorLevel) {
    this.style = style;
    this.level = level;
    this.open = style.open(level);
    this.close = style.close;
    this.clue = style.codes.length === 1 ? lastDigit(style.close) : '\x1b';
  }

  over(text: string): string {
    if (text.length === 0) return text;
    return this.open + (isShortAndPrintable(text) ? text : this.fit(text)) + this.close;
  }

  private fit(text: string): string {
    const found = text.indexOf(this.clue);
    const fitted = found < 0 ? text : this.reopenAll(text, found);
    return text.indexOf('\n') < 0 ? fitted : breakLines(fitted, this.close, this.open);
  }

  private reopenAll(text: string, clueAt: number): string {
    const { codes } = this.style;
    if (codes.length === 1) return reopen(text, this.close, this.open, this.clue, clueAt);
    let fitted = text;
    for (let index = codes.length - 1; index >= 0; index--) {
      const digit = lastDigit(codes[index].close);
      fitted = reopen(
        fitted,
        codes[index].close,
        openCode(codes[index], this.level, codes),
        digit,
        fitted.indexOf(digit),
      );
    }
    return fitted;
  }
}

/** It is quicker to find than the ESC that starts every code. */
function lastDigit(close: string): string {
  return close[close.length - 2];
}

/** Writes `open` after each `close`, whose last `digit` first stands at `first`. */
function reopen(text: string, close: string, open: string, digit: string, first: number): string {
  let result = '';
  let copied = 0;
  for (let found = first; found >= 0; ) {
    const end = found + 2;
    if (endsAt(text, close, end)) {
      result += text.slice(copied, end) + open;
      copied = end;
    }
    found = end < text.length ? text.indexOf(digit, found + 1) : -1;
  }
  return copied === 0 ? text : result + text.slice(copied);
}

/** `endsWith` at a fraction of its cost. */
function endsAt(text: string, part: string, end: number): boolean {
  const start = end - part.length;
  if (start < 0 || end > text.length) return false;
  for (let index = 0; index < part.length; index++) {
    if (text.charCodeAt(start + index) !== part.charCodeAt(index)) return false;
  }
  return true;
}

/** The text of a styler's arguments, joined as chalk joins them. Styled values are drawn at `level`. */
export function textOf(args: readonly unknown[], level: ColorLevel, isBare: boolean): string {
  const first = args[0];
  const shown = (value: unknown): unknown => (isStyled(value) ? renderStyled(value, level) : value);
  if (isTemplate(first)) return interleave(first, args.slice(1).map(shown)).map(String).join('');
  // biome-ignore lint/style/useTemplate: a template would ask for `toString` where chalk asks for `valueOf`
  return args.length === 1 && !isBare ? '' + shown(first) : args.map(shown).join(' ');
}
