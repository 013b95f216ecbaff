/** The colours of source code. */

import { lazy } from '../base/cache';
import { checkString } from '../base/errors';
import { Passage } from '../columns/passage';
import { LINK } from '../sgr/codes';
import { NO_PEN, withoutGroups } from '../sgr/pen';
import { Style } from '../sgr/style';
import { isRegistered, isScript, type Named, scannerFor } from './languages';
import type { Highlighter, Run } from './run-types';
import { scriptHighlighter } from './script';
import type { SourceText } from './source-text';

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

/** For a language that is scanned from its first line on, as far as it shows. */
function lineHighlighter(source: SourceText, named: Named): Highlighter {
  const scanner = lazy(() => scannerFor(named));
  const lines: (readonly Run[])[] = [];
  return (start) => {
    const wanted = source.lineAt(start);
    for (let line = lines.length; line <= wanted; line++)
      lines.push(scanner().next(source.text.slice(source.startOf(line), source.endOf(line))));
    return lines[wanted].map(({ end, style }) => ({ end: source.startOf(wanted) + end, style }));
  };
}

/** The highlighter for a source: the program's own, or else ours for `language` or the ending of `path`. */
export function highlighterFor(
  source: SourceText,
  options: Named & { highlight?: ((source: string) => string) | undefined },
): Highlighter {
  if (options.highlight) return foreignHighlighter(source, options.highlight);
  const isSkimmed =
    (isScript(options) || /(?:^|\.)json$/i.test(options.language ?? options.path ?? '')) && !isRegistered(options);
  return isSkimmed ? scriptHighlighter(source) : lineHighlighter(source, options);
}
