import { rust as kept } from '@codemirror/legacy-modes/mode/rust';
import { BACKSLASH, SLASH_COMMENTS, withRules } from './rules';

export const rust = withRules(
  [
    ...SLASH_COMMENTS,
    { start: /[bc]?r(#*)"/, end: '"$1' },
    { start: /[bc]?"/, end: /"/, skip: BACKSLASH },
    [/b?'(?:\\.[^']*|[^\\])'/u, 'string'],
    [/'\w+|#!?(?=\[)/, 'meta'],
    [/\w+!(?=\s*[([{])/, 'function'],
  ],
  kept,
);
