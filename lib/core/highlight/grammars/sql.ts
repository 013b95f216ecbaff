import { msSQL, mySQL, sqlite } from '@codemirror/legacy-modes/mode/sql';
import { type Rule, withRules } from './rules';

const COMMENTS: readonly Rule[] = [[/--.*/, 'comment'], { start: /\/\*/, end: /\*\//, kind: 'comment' }];
const NAMES: Rule = [/"[^"]*"?|`[^`]*`?/, 'string'];
/** A backslash escapes a quote only in some dialects, so it is taken to do that only before a letter, as in `'it\'s'`. */
const STANDARD: readonly Rule[] = [
  ...COMMENTS,
  { start: /e'/i, end: /'/, skip: /\\.|''/ },
  { start: /'/, end: /'/, skip: /\\'[a-z]|''/ },
  NAMES,
];

export const sql = withRules(STANDARD, sqlite);
export const tsql = withRules(STANDARD, msSQL);
export const mysql = withRules([...COMMENTS, { start: /'/, end: /'/, skip: /\\.|''/ }, NAMES], mySQL);
