import { r as base } from '@codemirror/legacy-modes/mode/r';
import { BACKSLASH, withRules } from './rules';

export const r = withRules(
  [
    { start: /[rR]"(-*)\(/, end: '\\)$1"' },
    { start: /(['"])/, end: '$1', skip: BACKSLASH },
  ],
  base,
);
