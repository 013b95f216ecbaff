import { withRules } from './rules';

/** CodeMirror has no stream grammar for Markdown. */
export const markdown = withRules([
  { start: /<!--/, end: /-->/, kind: 'comment' },
  { start: /^\s*(`{3,}(?!.*`)|~{3,}).*/, end: '^\\s*$1[`~]*\\s*$', kind: 'monospace' },
  [/^ {0,3}#{1,6} .*/, 'heading'],
  [/(?<=^[\s>]*)(?:[-*+]|\d+[.)])(?= )/, 'keyword'],
  [/(`+).*?\1/, 'monospace'],
  [/\*\*[^*]+\*\*/, 'heading'],
  [/(?<=\[)[^[\]]*(?=\][([:])/, 'property'],
  [/(?<=\]\()[^\s)]+/, 'link'],
  [/\\./, null],
]);
