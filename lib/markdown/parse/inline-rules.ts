/** Where we read a text otherwise than CommonMark, so that no character which its author meant is lost. */
import type { MarkdownIt, StateInline } from 'markdown-it';
import { attempt } from '../../core/base/attempt';
import { lazy } from '../../core/base/cache';
import { BARE_LINK_START, bareLink } from './bare-links';
import { formulaAt } from './formulas';

/** Where some rule may start. All before it is plain text. */
const NEXT_MARK = new RegExp(String.raw`[\n!$&*:<[\\\]_\x60~]|${BARE_LINK_START}`, 'gi');

/** Stars and underscores that are no emphasis. */
const LITERAL_MARKS = new RegExp(
  [
    // Products, as in `2*3` and `(a+b)*(c+d)`.
    String.raw`(?<=[\p{sc=Latin}\p{sc=Greek}\d)\]])\*(?=[\p{sc=Latin}\p{sc=Greek}\d(])`,
    // Globs, as in `src/*`, `*.ts`, `src/**/a` and `**/*`.
    String.raw`(?<=\/)\*(?!\*)|(?<![\p{L}\p{N}*])\*(?=\.[a-z{])|(?<=\/)\*\*(?=[/.]\S)|(?<![\p{L}\p{N}])\*\*\/(?:\*(?!\*)|[^\s*]{1,99}\/\*\*)`,
    // Python's special names, as in `__init__`, and a name in a path.
    String.raw`(?<![\p{L}\p{N}_])__(?:[a-z][a-zA-Z\d]*(?:_[a-z\d]+)*|[A-Z][A-Z\d]+(?:_[A-Z\d]+)*)__(?![\p{L}\p{N}_])`,
    String.raw`(?<=[/\\]|\w\.)_+(?=\w)|(?<=\w)_+(?=[./]\w)`,
  ].join('|'),
  'uy',
);
const CJK = /[\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7af\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef\ud840-\ud8bf]/;
/** A backslash that escapes nothing, or one after a drive. The other backslashes of that word are then meant too. */
const PATH_BACKSLASH = /(?<!\\)(?:\\\\)*\\[\p{L}\p{N}]|(?:^|\W)[a-z]:\\(?!\\)|(?:\w|%|~)\\\.[a-z]{2,}\\/iu;
const WORD_EDGE = /[\s`\u3001\u3002\uff0c]/;
const LONGEST_WORD = 260;
const EMOJI_NAMES = /(?<![\p{L}\p{N}:])(?::[a-z\d_+-]{1,50}:)+(?![\p{L}\p{N}:])/uy;
/** A label that is a number, or a word that follows its text directly and is no range such as `a-z`. */
const FOOTNOTE =
  /\[\^(\d{1,4})\](?![(*+{])|(?<=[^\s(/[|^])\[\^(?![a-z\d]-[a-z\d](?:[a-z\d]-|[^a-z]))(\w[\w-]{1,40})\](?![(*+{])/iy;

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
  let [start, end] = [pos, pos];
  while (start > Math.max(0, pos - LONGEST_WORD) && !WORD_EDGE.test(src[start - 1])) start--;
  while (end < Math.min(src.length, pos + LONGEST_WORD) && !WORD_EDGE.test(src[end])) end++;
  return PATH_BACKSLASH.test(src.slice(start, end));
}

/** Tries the rules of ours for the character at hand. */
function ours(state: StateInline, isSilent: boolean): boolean {
  const { src, pos } = state;
  const mark = src[pos];
  if (mark === '*' || mark === '_') return takeText(state, matchAt(LITERAL_MARKS, state)?.[0].length ?? 0, isSilent);
  const formula = mark === '$' || mark === '\\' ? formulaAt(src, pos) : undefined;
  if (formula && pos + formula.source.length <= state.posMax)
    return takeToken(state, 'math', formula.source, formula.tex, isSilent);
  if (mark === '\\')
    return (
      isInPath(state) &&
      takeText(
        state,
        /^\\(?:\\|_+)?/.exec(src.slice(pos, Math.min(state.posMax, pos + 9)))?.[0].length as number,
        isSilent,
      )
    );
  // While a link's text is looked for, a footnote would pass for a link inside it.
  const footnote = mark === '[' && !isSilent && matchAt(FOOTNOTE, state);
  if (footnote) return takeToken(state, 'footnote', footnote[0], footnote[1] ?? footnote[2], false);
  const [names] = (mark === ':' && matchAt(EMOJI_NAMES, state)) || [];
  const emoji = names
    ?.slice(1, -1)
    .split('::')
    .map((name) => attempt(() => Object.hasOwn(emojiTable(), name) && emojiTable()[name]));
  return names && emoji?.every(Boolean) ? takeToken(state, 'emoji', names, emoji.join(''), isSilent) : false;
}

/**
 * Chinese, Japanese and Korean put no space beside their punctuation, so there CommonMark's test for the side of a mark
 * fails. And a mark that opens in the middle of a Latin word is more likely a power, as in `2**3`.
 */
function adjustFlanking({ inline }: MarkdownIt): void {
  inline.State = class extends inline.State {
    override scanDelims(start: number, canSplitWord: boolean): ReturnType<StateInline['scanDelims']> {
      const scanned = super.scanDelims(start, canSplitWord);
      if (!canSplitWord) return scanned;
      const end = start + scanned.length;
      const [before, after] = [
        this.src.slice(Math.max(0, start - 2), start) || ' ',
        end < this.posMax ? this.src[end] : ' ',
      ];
      const last = before.at(-1) as string;
      if (CJK.test(/[\udc00-\udfff]/.test(last) ? before : last) || CJK.test(after))
        return { ...scanned, can_open: /\S/.test(after), can_close: /\S/.test(last) };
      return /[a-z\d]/i.test(last) && this.src[start] === '*' ? { ...scanned, can_open: false } : scanned;
    }
  };
}

/** Sets up the inline rules. */
export function adjustInline(md: MarkdownIt): void {
  md.inline.ruler.at('text', text);
  md.inline.ruler.at('linkify', bareLink);
  md.inline.ruler.before('newline', 'ours', ours);
  adjustFlanking(md);
}
