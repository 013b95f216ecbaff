import { rust as base } from '@codemirror/legacy-modes/mode/rust';
import { BACKSLASH, NESTING_COMMENTS, withRules } from './rules';

export const rust = withRules(
  [
    ...NESTING_COMMENTS,
    { start: /[bc]?r(#*)"/, end: '"$1' },
    { start: /[bc]?"/, end: /"/, skip: BACKSLASH },
    [/b?'(?:\\.[^']*|[^\\])'/u, 'string'],
    [/'\w+|#!?(?=\[)/, 'meta'],
    [/\w+!(?=\s*[([{])/, 'function'],
  ],
  base,
);
