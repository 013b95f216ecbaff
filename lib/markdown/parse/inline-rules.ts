/** The inline rules that CommonMark lacks: GitHub's, formulas, and those of our guesses. */
import type { MarkdownIt, StateInline } from 'markdown-it';
import { attempt } from '../../kernel/base/attempt';
import { lazy } from '../../kernel/base/cache';
import { BARE_LINK_START, bareLink } from './bare-links';
import { footnoteAt } from './footnotes';
import { formulaAt } from './formulas';
import { type Guesses, literalMarks } from './guesses';

/** Where some rule may start. All before it is plain text. */
const NEXT_MARK = new RegExp(String.raw`[\n!$&*:<[\\\]_\x60~]|${BARE_LINK_START}`, 'gi');

/** A backslash that escapes nothing, or one after a drive. The other backslashes of that word are then meant too. */
const PATH_BACKSLASH = /(?<!\\)(?:\\\\)*\\[\p{L}\p{N}]|(?:^|\W)[a-z]:\\(?!\\)|(?:\w|%|~)\\\.[a-z]{2,}\\/iu;
/** With what it would otherwise escape. */
const BACKSLASH = /\\(?:\\|_{1,8})/y;
const WORD_EDGE = /[\s`\u3001\u3002\uff0c]/;
const LONGEST_WORD = 260;
const EMOJI_NAMES = /(?<![\p{L}\p{N}:])(?::[a-z\d_+-]{1,50}:)+(?![\p{L}\p{N}:])/uy;

const emojiTable = lazy((): Readonly<Record<string, string>> => require('../late/emoji').emoji);

function matchAt(pattern: RegExp, { src, pos, posMax }: StateInline): RegExpExecArray | undefined {
  pattern.lastIndex = pos;
  const match = pattern.exec(src);
  return match && pattern.lastIndex <= posMax ? match : undefined;
}

/** Takes `length` characters as they are. */
function takeText(state: StateInline, length: number, isSilent: boolean): boolean {
  if (!isSilent) state.pending += state.src.slice(state.pos, state.pos + length);
  state.pos += length;
  return length > 0;
}

/** Takes `source` as one token. */
function takeToken(state: StateInline, type: string, source: string, content: string, isSilent: boolean): true {
  if (!isSilent) Object.assign(state.push(type, '', 0), { markup: source, content });
  state.pos += source.length;
  return true;
}

function text(state: StateInline, isSilent: boolean): boolean {
  NEXT_MARK.lastIndex = state.pos;
  return takeText(state, Math.min(state.posMax, NEXT_MARK.exec(state.src)?.index ?? Infinity) - state.pos, isSilent);
}

function isInPath({ src, pos }: StateInline): boolean {
  let start = pos;
  let end = pos;
  while (start > Math.max(0, pos - LONGEST_WORD) && !WORD_EDGE.test(src[start - 1])) start--;
  while (end < Math.min(src.length, pos + LONGEST_WORD) && !WORD_EDGE.test(src[end])) end++;
  return PATH_BACKSLASH.test(src.slice(start, end));
}

function formula(state: StateInline, isSilent: boolean): boolean {
  const found = formulaAt(state.src, state.pos);
  if (!found || state.pos + found.source.length > state.posMax) return false;
  return takeToken(state, 'math', found.source, found.tex, isSilent);
}

function backslashInPath(state: StateInline, isSilent: boolean): boolean {
  return isInPath(state) && takeText(state, matchAt(BACKSLASH, state)?.[0].length ?? 1, isSilent);
}

function emoji(state: StateInline, isSilent: boolean): boolean {
  const [names] = matchAt(EMOJI_NAMES, state) ?? [];
  const found = names
    ?.slice(1, -1)
    .split('::')
    .map((name) => attempt(() => Object.hasOwn(emojiTable(), name) && emojiTable()[name]));
  return names && found?.every(Boolean) ? takeToken(state, 'emoji', names, found.join(''), isSilent) : false;
}

/** Sets up the inline rules. */
export function adjustInline(md: MarkdownIt, guesses: Guesses): void {
  const literal = literalMarks(guesses);
  md.inline.ruler.at('text', text);
  md.inline.ruler.at('linkify', bareLink);
  md.inline.ruler.before('newline', 'ours', (state, isSilent) => {
    switch (state.src[state.pos]) {
      case '*':
      case '_':
        return takeText(state, matchAt(literal, state)?.[0].length ?? 0, isSilent);
      case '$':
        return formula(state, isSilent);
      case '\\':
        return formula(state, isSilent) || (guesses.has('backslashes') && backslashInPath(state, isSilent));
      case '[': {
        // While a link's text is looked for, a footnote would pass for a link inside it.
        const footnote = !isSilent && footnoteAt(state, guesses.has('earlyFootnotes'));
        return footnote ? takeToken(state, 'footnote', footnote.source, footnote.label, false) : false;
      }
      default:
        return emoji(state, isSilent);
    }
  });
}
