import { msSQL, mySQL, sqlite } from '@codemirror/legacy-modes/mode/sql';
import { BLOCK_COMMENT, type Rule, withRules } from './rules';

const COMMENTS: readonly Rule[] = [[/--.*/, 'comment'], BLOCK_COMMENT];
const NAMES: Rule = [/"[^"]*"?|`[^`]*`?/, 'string'];
/** A backslash escapes a quote only in some dialects, so it is taken to do that only before a letter, as in `'it\'s'`. */
const STANDARD: readonly Rule[] = [
  ...COMMENTS,
  { start: /e'/i, end: /'/, skip: /\\.|''/ },
  { start: /'/, end: /'/, skip: /\\'[a-z]|''/ },
  NAMES,
];

/** Dollar quotes hold a string, except around the body of a function, which is code. */
const DOLLAR_QUOTES: readonly Rule[] = [
  [
    /(?=\$)(?:(?<=(?:\b(?:as|do|end|delimiter)|;)\s*)\$\w*\$|\$\w*\$(?=\s*(?:;|language\b))|(?<=^\s*)\$\w*\$\s*$)/i,
    null,
  ],
  { start: /(\$(?:[a-z_]\w*)?\$)/i, end: '$1' },
];

export const sql = withRules([...STANDARD, ...DOLLAR_QUOTES], sqlite);
export const tsql = withRules(STANDARD, msSQL);
export const mysql = withRules([...COMMENTS, { start: /'/, end: /'/, skip: /\\.|''/ }, NAMES], mySQL);
