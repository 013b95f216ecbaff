/** The colours of source code. */

import jsTokens from 'js-tokens';
import { lazy } from '../base/cache';
import { checkString } from '../base/errors';
import { Passage } from '../columns/passage';
import { LINK } from '../sgr/codes';
import { NO_PEN, withoutGroups } from '../sgr/pen';
import type { Roles } from '../sgr/role-types';
import { roleStyle } from '../sgr/roles';
import { PLAIN, Style } from '../sgr/style';
import type { SourceText } from './source-text';
import { lastUpTo } from './source-text';

/** The style of the text up to the offset `end`. */
export interface Run {
  readonly end: number;
  readonly style: Style;
}

/** Gives the runs that cover the source from `start` to `end`, in order. The first may start earlier. */
export type Highlighter = (start: number, end: number) => readonly Run[];

/** Leaves all of the source plain. */
export const NO_HIGHLIGHT: Highlighter = () => [];

const SCRIPT_LANGUAGE = /^(?:[cm]?[jt]sx?|javascript|typescript)$/i;

/** What tells the language of a source. */
interface Named {
  readonly language?: string | undefined;
  readonly path?: string | undefined;
}

/** The name of a source's language, or the ending of its path. */
export const languageOf = ({ language, path }: Named): string => language ?? /\.(\w+)$/.exec(path ?? '')?.[1] ?? '';

/** Whether a source is JavaScript or TypeScript. */
export const isScript = (source: Named): boolean => SCRIPT_LANGUAGE.test(languageOf(source));

const KEYWORDS = new Set(
  `abstract as async await break case catch class const continue debugger declare default delete do else enum export extends
  finally for from function if implements import in instanceof interface keyof let namespace new of private protected public
  readonly return satisfies static super switch this throw try type typeof var void while yield`.split(/\s+/),
);
const CONSTANTS = new Set(['true', 'false', 'null', 'undefined']);

/** A comment, a string, a template or a regular expression: the tokens in which other characters mean nothing. */
const LITERAL =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"\\\n]*(?:\\[\s\S][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[\s\S][^'\\\n]*)*'?|`[^`\\]*(?:\\[\s\S][^`\\]*)*`?|\/(?<=[=(,:] ?\/)(?:\\.|\[[^\]\n]{0,99}\]|[^/\\\n[]){1,999}\//g;

function roleOf({ type, value }: { type: string; value: string }, before: string): keyof Roles | undefined {
  if (type.endsWith('Comment')) return 'comment';
  if (/String|Template|RegularExpression/.test(type)) return 'string';
  if (type === 'NumericLiteral' || CONSTANTS.has(value)) return 'number';
  return KEYWORDS.has(value) && before !== '.' ? 'keyword' : undefined;
}

/** The characters with which a literal starts. */
const openerOf = (literal: string): string => (/^\/[/*]|^./.exec(literal) as string[])[0];

/** For JavaScript, TypeScript and JSON. Only what shows is split into tokens; the text before is skimmed for literals. */
function scriptHighlighter({ text }: SourceText): Highlighter {
  const literal = new RegExp(LITERAL);
  /** Where each literal starts and ends, as far as the text has been skimmed. */
  const [starts, ends] = [[-1], [-1]];

  /** The characters that opened the literal which `offset` is inside, if it is in one. */
  function openerAt(offset: number): string {
    while (ends[ends.length - 1] <= offset) {
      const match = literal.exec(text);
      starts.push(match ? match.index : Infinity);
      ends.push(match ? literal.lastIndex : Infinity);
    }
    const index = lastUpTo(starts, offset - 1);
    return ends[index] > offset ? openerOf(text.slice(starts[index], starts[index] + 2)) : '';
  }

  return (start, end) => {
    const opener = openerAt(start);
    let reached = start - opener.length;
    let before = '';
    return Array.from(jsTokens(opener + text.slice(start, end)), (token) => {
      const role = roleOf(token, before);
      before = token.value;
      return { end: (reached += token.value.length), style: role ? roleStyle(role) : PLAIN };
    });
  };
}

/** For a function that returns escape codes. Only its styles are taken, and only for lines whose text it has left alone. */
function foreignHighlighter(source: SourceText, highlight: (source: string) => string): Highlighter {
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

/** The highlighter for a source: the program's own, or ours if `language` or the ending of `path` is one that we know. */
export function highlighterFor(
  source: SourceText,
  options: Named & { highlight?: ((source: string) => string) | undefined },
): Highlighter {
  if (options.highlight) return foreignHighlighter(source, options.highlight);
  return isScript(options) || /^json[c5]?$/i.test(languageOf(options)) ? scriptHighlighter(source) : NO_HIGHLIGHT;
}
