import * as base from '@codemirror/legacy-modes/mode/clike';
import { BACKSLASH, NESTING_COMMENTS, quoted, SLASH_COMMENTS, withRules } from './rules';

export const { c, cpp, java } = base;

const DOLLAR_BRACE = /\$\{/;
const CHARACTER = [/'(?:\\u?\w{4}|\\?.)'/, 'string'] as const;

export const csharp = withRules(
  [
    ...SLASH_COMMENTS,
    { start: /\$*("{3,})/, end: '$1' },
    { start: /\$?@\$?"/, end: /"/, skip: /""/ },
    { start: /\$"/, end: /"|$/, skip: /\\.|\{\{/, embed: /\{/ },
    quoted('"'),
    quoted("'"),
    [/(?<=^\s*)#\w+.*/, 'meta'],
  ],
  base.csharp,
);

export const kotlin = withRules(
  [
    ...NESTING_COMMENTS,
    { start: /"""/, end: /"{3,}/, embed: DOLLAR_BRACE },
    quoted('"', DOLLAR_BRACE),
    quoted("'"),
    [/`.*?`/, 'variable'],
  ],
  base.kotlin,
);

export const scala = withRules(
  [
    ...NESTING_COMMENTS,
    { start: /"""/, end: /"{3,}/ },
    { ...quoted('"', DOLLAR_BRACE), start: /[sf]"/ },
    quoted('"'),
    CHARACTER,
    [/'/, null],
  ],
  base.scala,
);

export const dart = withRules(
  [
    ...NESTING_COMMENTS,
    { start: /r('{3}|"{3}|['"])/, end: '$1' },
    { start: /('{3}|"{3})/, end: '$1', skip: BACKSLASH, embed: DOLLAR_BRACE },
    quoted('"', DOLLAR_BRACE),
    quoted("'", DOLLAR_BRACE),
  ],
  base.dart,
);
