import * as kept from '@codemirror/legacy-modes/mode/clike';
import { BACKSLASH, quoted, SLASH_COMMENTS, withRules } from './rules';

export const { c, cpp, java } = kept;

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
  kept.csharp,
);

export const kotlin = withRules(
  [
    ...SLASH_COMMENTS,
    { start: /"""/, end: /"{3,}/, embed: DOLLAR_BRACE },
    quoted('"', DOLLAR_BRACE),
    quoted("'"),
    [/`.*?`/, 'variable'],
  ],
  kept.kotlin,
);

export const scala = withRules(
  [
    ...SLASH_COMMENTS,
    { start: /"""/, end: /"{3,}/ },
    { ...quoted('"', DOLLAR_BRACE), start: /[sf]"/ },
    quoted('"'),
    CHARACTER,
    [/'/, null],
  ],
  kept.scala,
);

export const dart = withRules(
  [
    ...SLASH_COMMENTS,
    { start: /r('{3}|"{3}|['"])/, end: '$1' },
    { start: /('{3}|"{3})/, end: '$1', skip: BACKSLASH, embed: DOLLAR_BRACE },
    quoted('"', DOLLAR_BRACE),
    quoted("'", DOLLAR_BRACE),
  ],
  kept.dart,
);
