import type { Code } from '../sgr/codes';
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
  private readonly open: string;
  private readonly close: string;
  /** Innermost first. */
  private readonly codes: readonly Pick<Code, 'open' | 'close'>[];

  constructor(style: Style, level: Level) {
    this.open = style.open(level);
    this.close = style.close;
    this.codes = style.codes.map((code) => ({ open: openCode(code, level), close: code.close })).reverse();
  }

  over(text: string): string {
    const { length } = text;
    if (length === 0) return text;
    return this.open + (length <= SHORT_TEXT && isPrintable(text) ? text : this.fit(text)) + this.close;
  }

  private fit(text: string): string {
    const hasLineBreak = text.includes('\n');
    const { codes } = this;
    let fitted = text;
    if (codes.length === 1 || text.includes('\x1b')) {
      for (let index = 0; index < codes.length; index++) fitted = reopen(fitted, codes[index].close, codes[index].open);
    }
    return hasLineBreak ? breakLines(fitted, this.close, this.open) : fitted;
  }
}

function isPrintable(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) < 0x20) return false;
  }
  return true;
}

function reopen(text: string, close: string, open: string): string {
  let found = text.indexOf(close);
  if (found < 0) return text;
  let result = '';
  let copied = 0;
  do {
    const end = found + close.length;
    result += text.slice(copied, end) + open;
    copied = end;
    found = text.indexOf(close, end);
  } while (found >= 0);
  return result + text.slice(copied);
}

/** The text of a styler's arguments, joined as chalk joins them. Styled values are drawn at `level`. */
export function textOf(args: readonly unknown[], level: Level): string {
  const first = args[0];
  const shown = (value: unknown): unknown => (spanOf(value) ? render(value, level) : value);
  if (isTemplate(first)) return interleave(first, args.slice(1).map(shown)).map(String).join('');
  // biome-ignore lint/style/useTemplate: a template would ask for `toString` where chalk asks for `valueOf`
  return args.length === 1 ? '' + shown(first) : args.map(shown).join(' ');
}
