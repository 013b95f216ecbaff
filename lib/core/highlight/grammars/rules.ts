/**
 * Rules that are tried before a grammar. They give a language its strings and comments where CodeMirror's grammar gets
 * those wrong, and make a small grammar where we use none of CodeMirror's. No file of this folder imports any of ours outside it.
 */
import type { StreamParser, StringStream } from '@codemirror/streamparser' with { 'resolution-mode': 'import' };

export type Parser = StreamParser<unknown>;

/** A token, or the start of a literal. A rule that is a list is short for `{ start, kind }`. */
export type Rule = readonly [start: RegExp, kind: string | null] | Literal;

/** A string or comment, which goes on over line breaks until its end. */
export interface Literal {
  readonly start: RegExp;
  /** As a string it is a pattern in which `$1` stands for the first group of `start`. */
  readonly end: RegExp | string;
  /** The default is `'string'`. */
  readonly kind?: string;
  /** What cannot end it, such as an escaped quote. */
  readonly skip?: RegExp;
  /** What starts code inside it. It ends in the bracket whose partner ends the code. */
  readonly embed?: RegExp;
  /** It can hold others of its kind, each with its own end. */
  readonly nests?: boolean;
  /** It is a here-document, which starts on the next line. */
  readonly isBelow?: boolean;
}

/** A literal that is open. The groups of its pattern are what is skipped, what starts code, and what starts another inside it. */
interface Open {
  readonly kind: string;
  readonly pattern: RegExp;
}

interface State {
  readonly inner: unknown;
  /** The open literals, and between them the brackets of the code inside them. */
  readonly open: (Open | '(' | '{')[];
  readonly below: Open[];
}

const PARTNERS = { '(': ')', '{': '}' };
export const BACKSLASH = /\\./;

/** A string between quotes with backslash escapes, which ends with its line. */
export const quoted = (quote: string, embed?: RegExp): Literal => ({
  start: new RegExp(quote),
  end: `${quote}|(?<!\\\\)$`,
  skip: BACKSLASH,
  embed,
});

const LINE_COMMENT: Rule = [/\/\/.*/, 'comment'];
export const BLOCK_COMMENT: Literal = { start: /\/\*/, end: /\*\//, kind: 'comment' };
export const SLASH_COMMENTS: readonly Rule[] = [LINE_COMMENT, BLOCK_COMMENT];
export const NESTING_COMMENTS: readonly Rule[] = [LINE_COMMENT, { ...BLOCK_COMMENT, nests: true }];

/** The rule for some whole words. */
export const words = (kind: string, list: string): Rule => [new RegExp(`\\b(?:${list.replace(/\s+/g, '|')})\\b`), kind];

function opened({ start, end, kind = 'string', skip, embed, nests }: Literal, [, group = '']: RegExpExecArray): Open {
  const ending = typeof end === 'string' ? end.replace('$1', () => group.replace(/\W/g, '\\$&')) : end.source;
  const groups = [skip, embed, nests ? start : undefined].map((part) => `(${part?.source ?? '(?!)'})`);
  return { kind, pattern: new RegExp([...groups, ending].join('|'), 'g') };
}

function readLiteral(stream: StringStream, open: State['open'], literal: Open): string {
  const { kind, pattern } = literal;
  pattern.lastIndex = stream.pos;
  let found = pattern.exec(stream.string);
  while (found?.[1]) found = pattern.exec(stream.string);
  stream.pos = found ? pattern.lastIndex : stream.string.length;
  if (found?.[2]) open.push(found[2].at(-1) as '(' | '{');
  else if (found?.[3]) open.push(literal);
  else if (found) open.pop();
  return kind;
}

/** A copy of a state that is flat, apart from lists which are changed in place. */
export function copyOf(state: unknown): unknown {
  if (typeof state !== 'object') return state;
  return Object.fromEntries(
    Object.entries(state as object).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
  );
}

/** Takes a word, the spaces before one, or one character. */
const WORDS_ONLY: Parser = {
  token(stream) {
    if (stream.match(/^\w+/)) return 'variable';
    if (!stream.eatSpace()) stream.next();
    return null;
  },
};

/** `grammar` with `rules` before it. They have to take every quote that it would start a string at. */
export function withRules(given: readonly Rule[], grammar = WORDS_ONLY): Parser {
  const rules = given.map((rule) => {
    const { source, flags } = 'start' in rule ? rule.start : rule[0];
    return { rule, start: new RegExp(source, `${flags}y`) };
  });

  function readCode(stream: StringStream, { inner, open, below }: State): string | null {
    for (const { rule, start } of rules) {
      start.lastIndex = stream.pos;
      const match = start.exec(stream.string);
      if (!match) continue;
      stream.pos = start.lastIndex;
      if (!('start' in rule)) return rule[1];
      const literal = opened(rule, match);
      (rule.isBelow ? below : open).push(literal);
      return rule.isBelow ? literal.kind : readLiteral(stream, open, literal);
    }
    return grammar.token(stream, inner);
  }

  const parser: StreamParser<State> = {
    startState: (unit) => ({ inner: grammar.startState?.(unit), open: [], below: [] }),
    copyState: (state) => ({ ...(copyOf(state) as State), inner: (grammar.copyState ?? copyOf)(state.inner) }),
    token(stream, state) {
      const { open, below } = state;
      if (stream.sol()) open.push(...below.splice(0).reverse());
      const last = open.at(-1);
      if (typeof last === 'object') return readLiteral(stream, open, last);
      if (last && stream.eat(last)) open.push(last);
      else if (last && stream.eat(PARTNERS[last])) open.pop();
      else return readCode(stream, state);
      return typeof open.at(-1) === 'object' ? 'string' : null;
    },
  };
  return parser as Parser;
}
