import { ruby as base } from '@codemirror/legacy-modes/mode/ruby';
import { BACKSLASH, withRules } from './rules';

export const ruby = withRules(
  [
    { start: /^=begin\b/, end: /^=end\b.*/, kind: 'comment' },
    { start: /(?<!class )<<[-~]?['"`]?([A-Z_a-z]\w*)['"`]?(?=$|[\s.,)])/, end: '^\\s*$1$', isBelow: true },
    [/\$['"`]|(?<!\w)\?['"#/]/, 'atom'],
    [/#.*/, 'comment'],
    { start: /'/, end: /'/, skip: BACKSLASH },
    { start: /"/, end: /"/, skip: BACKSLASH, embed: /#\{/ },
    [/(?<=^\s*|[(,=~|&![{] *|\b(?:when|if|unless|and|or|not|split|match) +)\/(?:\\.|[^\\/])*\/[a-z]*/, 'string'],
    [
      /%[qQwWir]?(?:\((?:\\.|\([^()]*\)|[^\\()])*\)|\{(?:\\.|\{[^{}]*\}|[^\\{}])*\})|%[qQwWir]([|!/'"])(?:\\.|[^\\])*?\1[a-z]*/,
      'string',
    ],
    { start: /%[qQwWir]\[/, end: /\]/ },
    { start: /%[qQwWir]\(/, end: /\)/, skip: /\\.|\([^()]*\)/ },
    { start: /%[qQwWir]\{/, end: /\}/, skip: /\\.|\{[^{}]*\}/ },
    { start: /(?<=[=(] *)\/(?=$|\S)/, end: /\/[a-z]*/, skip: BACKSLASH },
    [/[%/]|<<|\?(?=\s)/, null],
  ],
  base,
);
