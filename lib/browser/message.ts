import { cssOf } from '../core/sgr/css';
import { effectOf } from '../kernel/escapes/effect';
import { findSequence, hasC1, scanSequence } from '../kernel/escapes/scanner';
import { NO_PEN } from '../kernel/sgr/pen';

/** Collects text with codes, and live values, as the format and arguments of a browser's console. */
export class Message {
  // Some consoles read `%%` only when an argument follows, so the first text always has its `%c`.
  private css: string | undefined;
  private format = '';
  private readonly values: unknown[] = [];
  private pen = NO_PEN;
  private givenCss = '';

  addText(text: string): void {
    const withC1 = hasC1(text);
    let copied = 0;
    for (let start = findSequence(text, 0, withC1); start >= 0; start = findSequence(text, copied, withC1)) {
      this.addPlain(text.slice(copied, start));
      const end = scanSequence(text, start);
      copied = Math.abs(end);
      const effect = end > 0 && effectOf(text.slice(start, end));
      if (effect) this.pen = effect.applyTo(this.pen);
    }
    this.addPlain(text.slice(copied));
  }

  /** The caller's own `%c` holds under the styles that follow it. */
  addValue(specifier: string, value: unknown): void {
    if (specifier === 'c') {
      this.givenCss = String(value);
    } else {
      this.format += specifier === 'O' ? '%O' : '%o';
      this.values.push(value);
    }
  }

  toArguments(): unknown[] {
    return [this.format, ...this.values];
  }

  /** Text goes into the format, escaped: Chrome looks for specifiers even inside a `%s` argument. */
  private addPlain(text: string): void {
    if (text === '') return;
    const css = [this.givenCss, ...cssOf(this.pen)].filter(Boolean).join(';');
    if (css !== this.css) {
      this.format += '%c';
      this.values.push(css);
      this.css = css;
    }
    this.format += text.replaceAll('%', '%%');
  }
}
