/** The colours of code blocks. */
import { attempt } from '../../core/base/attempt';
import { foreignHighlighter } from '../../core/highlight/highlight';
import { type Named, scannerFor } from '../../core/highlight/languages';
import { paintRuns } from '../../core/highlight/paint';
import type { LineScanner, Run } from '../../core/highlight/run-types';
import { SourceText } from '../../core/highlight/source-text';
import type { Code } from '../parse/part-types';
import type { Setting } from './page';
import { asText } from './text';

/** What a fence's tag says, as in `python`, `{r, echo=F}`, `js:title`, `src/a.py` and `12:14:src/a.ts`. */
function namedIn(info: string): Named {
  const [word] = /^[^\s:,{}]*/.exec(info.replace(/^(?:\{\.?|\d+:\d+:|language-)/, '')) as string[];
  return /[./]/.test(word) ? { path: word } : { language: word };
}

/** The name of a fence's language, or the extension of its path. */
export function languageOf(info: string): string {
  const { language, path = '' } = namedIn(info);
  return language ?? path.replace(/^.*[./]/, '');
}

/** The runs of each line by the program's highlighter, or undefined where that has none. */
function foreignRuns({ info, lines }: Code, highlight: NonNullable<Setting['highlight']>): Run[][] | undefined {
  const source = new SourceText(lines.map(asText).join('\n'), false);
  const colored = attempt(() => highlight(source.text, languageOf(info)));
  if (colored === undefined) return undefined;
  const runsAt = foreignHighlighter(source, () => colored);
  return lines.map((_, line) =>
    runsAt(source.startOf(line), source.endOf(line)).map(({ end, style }) => ({
      end: end - source.startOf(line),
      style,
    })),
  );
}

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
    if (highlight && this.foreign?.code !== code) this.foreign = { code, runs: foreignRuns(code, highlight) };
    const runs = this.foreign?.runs?.[index] ?? (this.scanner ??= scannerFor(namedIn(code.info))).next(text);
    return paintRuns(text, runs, canvas, String);
  }
}
