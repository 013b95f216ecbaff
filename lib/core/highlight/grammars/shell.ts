/** The shell, and the languages whose lines are mostly its commands. */
import { shell as base } from '@codemirror/legacy-modes/mode/shell';
import { BACKSLASH, type Rule, withRules } from './rules';

const word = (list: string): Rule => [new RegExp(`(?<![\\w./-])(?:${list})(?![\\w./-])`), 'keyword'];

/** In a Makefile or Dockerfile, a quote that a line leaves open is more likely an apostrophe than a long string. */
const rulesOf = (lineEnd: string): Rule[] => [
  [/(?<=^|[\s;(])#.*/, 'comment'],
  [/\\.?|[#`]|<<<|\$?\(\(.*?\)\)/, null],
  { start: /<<-? *\\?['"]?([a-z_][\w-]*)['"]?/i, end: '^\\s*$1$', isBelow: true },
  { start: /\$'/, end: `'${lineEnd}`, skip: BACKSLASH },
  { start: /'/, end: `'${lineEnd}` },
  { start: /"/, end: `"${lineEnd}`, skip: /\\.|`[^`]*`|\$\{(?:[^{}'"(]|\{\w+\})*\}/, embed: /\$[({]/ },
  [/\$(?:\{[^{}'"]*\}|\w+|[#?@*!$])/, 'def'],
  [/[$<]/, null],
  word('case|select|local|return|readonly|declare|break|continue'),
];

export const shell = withRules(rulesOf(''), base);

const LINE_RULES = rulesOf('|(?<!\\\\)$');

export const dockerfile = withRules(
  [
    [
      /(?<=^\s*)(?:FROM|RUN|CMD|LABEL|MAINTAINER|EXPOSE|ENV|ADD|COPY|ENTRYPOINT|VOLUME|USER|WORKDIR|ARG|ONBUILD|STOPSIGNAL|HEALTHCHECK|SHELL)\b|(?<=^FROM .* )[Aa][Ss]\b/,
      'keyword',
    ],
    ...LINE_RULES,
  ],
  base,
);

/** CodeMirror has no stream grammar for make. Its recipes are the shell's. */
export const makefile = withRules(
  [
    [/(?<=^ *)(?:-?include|ifn?(?:eq|def)|else|endif|define|endef|(?:un)?export|override)\b/, 'keyword'],
    [/^[\w.-]+(?=\s*[:?+!]*=)|\$[({][\w.-]+[)}]|\$[@<^*]/, 'def'],
    [/^[^\s#=:][^#=:]*(?=::?(?!=))/, 'function'],
    [/(?<!^\t.*)['"]/, null],
    ...LINE_RULES,
  ],
  base,
);
