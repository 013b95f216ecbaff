/** The colours of source code. */

import { attempt } from '../../kernel/base/attempt';
import { lazy } from '../../kernel/base/cache';
import { checkString } from '../../kernel/base/errors';
import { LINK } from '../../kernel/sgr/codes';
import { NO_PEN, withoutGroups } from '../../kernel/sgr/pen';
import { Style } from '../../kernel/sgr/style';
import { Passage } from '../columns/passage';
import { languageName, type Named, scannerFor } from './languages';
import type { Highlighter, LineScanner, Run } from './run-types';
import { SourceText } from './source-text';

/** For a function that returns escape codes. Only its styles are taken, and only for lines whose text it has left alone. */
export function foreignHighlighter(source: SourceText, highlight: (source: string) => string): Highlighter {
  const lines = lazy(() => {
    const colored = checkString('The result of highlight', highlight(source.text.slice(source.startOf(0))));
    let pen = NO_PEN;
    return colored.split(source.lineBreak).map((line) => {
      const { plain, marks } = new Passage(line);
      const pens = [...marks, { at: plain.length, effect: null }].map(({ at, effect }) => {
        const before = { at, pen };
        pen = effect?.applyTo(pen) ?? pen;
        return before;
      });
      return { plain, pens };
    });
  });
  return (start) => {
    const line = source.lineAt(start);
    const { plain, pens } = lines()[line] ?? {};
    if (plain !== source.text.slice(source.startOf(line), source.endOf(line))) return [];
    return pens.map(({ at, pen }) => ({ end: source.startOf(line) + at, style: new Style(withoutGroups(pen, LINK)) }));
  };
}

/** A highlighter of the program's. With undefined, the built-in one is used. */
export type Highlight = (source: string, language: string) => string | undefined;

/** The runs of each of `lines` by the program's highlighter, or undefined where that throws or has none. */
export function foreignRuns(lines: readonly string[], named: Named, highlight: Highlight): Run[][] | undefined {
  const source = new SourceText(lines.join('\n'), false);
  const colored = attempt(() => highlight(source.text, languageName(named)));
  if (colored === undefined) return undefined;
  const runsAt = foreignHighlighter(source, () => colored);
  return lines.map((_, line) =>
    runsAt(source.startOf(line), source.endOf(line)).map(({ end, style }) => ({
      end: end - source.startOf(line),
      style,
    })),
  );
}

/** Gives the runs of a line by its index. Their offsets count from its start. */
export type RunsOf = (line: number) => readonly Run[];

/** Scans a source from its first line on and only as far as asked, so that a line inside a comment or string is right. */
export function scannedLines(textOf: (line: number) => string, named: Named): RunsOf {
  const scanner = lazy(() => scannerFor(named));
  /** For each line its runs, or else a scanner that stands before it. */
  const known: (readonly Run[] | LineScanner)[] = [];
  return (wanted) => {
    while (known.length <= wanted) {
      const text = textOf(known.length);
      const { skip } = scanner();
      const isSkipped = skip && known.length < wanted;
      known.push(isSkipped ? scanner().copy() : scanner().next(text));
      if (isSkipped) skip(text);
    }
    const entry = known[wanted];
    return 'next' in entry ? (known[wanted] = entry.next(textOf(wanted))) : entry;
  };
}

/** The highlighter for a source: the program's own, or else ours for `language` or the ending of `path`. */
export function highlighterFor(
  source: SourceText,
  options: Named & { highlight?: ((source: string) => string) | undefined },
): Highlighter {
  if (options.highlight) return foreignHighlighter(source, options.highlight);
  const runsOf = scannedLines((line) => source.text.slice(source.startOf(line), source.endOf(line)), options);
  return (start) => {
    const line = source.lineAt(start);
    return runsOf(line).map(({ end, style }) => ({ end: source.startOf(line) + end, style }));
  };
}
