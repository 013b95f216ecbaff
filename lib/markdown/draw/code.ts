/** The colours of code blocks. */
import { foreignRuns } from '../../core/highlight/highlight';
import { languageName, type Named, scannerFor } from '../../core/highlight/languages';
import { paintRuns } from '../../core/highlight/paint';
import type { LineScanner, Run } from '../../core/highlight/run-types';
import type { Code } from '../parse/part-types';
import type { Setting } from './page';
import { asText } from './text';

/** What a fence's tag says, as in `python`, `{r, echo=F}`, `js:title`, `src/a.py` and `12:14:src/a.ts`. */
function namedIn(info: string): Named {
  const [word] = /^[^\s:,{}]*/.exec(info.replace(/^(?:\{\.?|\d+:\d+:|language-)/, '')) as string[];
  return /[./]/.test(word) ? { path: word } : { language: word };
}

/** The name of a fence's language, or the ending of its path. */
export const languageOf = (info: string): string => languageName(namedIn(info));

/** Highlights the lines of one code block, in order. */
export class CodePainter {
  private scanner: LineScanner | undefined;
  private foreign: { code: Code; runs: Run[][] | undefined } | undefined;

  /** A painter at the same place. */
  copy(): CodePainter {
    return Object.assign(new CodePainter(), { scanner: this.scanner?.copy() });
  }

  draw(code: Code, index: number, { canvas, highlight }: Setting): string {
    const text = asText(code.lines[index]);
    if (canvas.level === 0) return text;
    if (highlight && this.foreign?.code !== code)
      this.foreign = { code, runs: foreignRuns(code.lines.map(asText), namedIn(code.info), highlight) };
    const runs = this.foreign?.runs?.[index] ?? (this.scanner ??= scannerFor(namedIn(code.info))).next(text);
    return paintRuns(text, runs, canvas, String);
  }
}
