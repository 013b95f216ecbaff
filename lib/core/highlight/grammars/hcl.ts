import { quoted, SLASH_COMMENTS, withRules, words } from './rules';

/** CodeMirror has no stream grammar for HCL. */
export const hcl = withRules([
  ...SLASH_COMMENTS,
  [/#.*/, 'comment'],
  { start: /<<-?(\w+)/, end: '^\\s*$1$', isBelow: true },
  // The labels of a block, as in `resource "bucket" "logs" {`.
  [/(?=")(?<=^\s*[\w-]+ [^=]*)"[^"]*"(?=[^=]*\{)/, 'type'],
  { ...quoted('"', /[$%]\{/), skip: /\\.|\$\$\{/ },
  [/(?<![\w-])[\w-]+(?=\s*=(?![=>]))/, 'property'],
  [/(?<=^\s*)[\w-]+(?=\s+[\w"].*\{|\s*\{)/, 'keyword'],
  [/\d[\w.]*/, 'number'],
  words('atom', 'true false null'),
  words('keyword', 'for in if'),
]);
