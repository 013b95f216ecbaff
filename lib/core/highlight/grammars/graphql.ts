import { quoted, withRules, words } from './rules';

/** CodeMirror has no stream grammar for GraphQL. */
export const graphql = withRules([
  [/#.*/, 'comment'],
  // A string at the start of a line describes what follows it.
  { start: /(?<=^\s*)("{3}|")/, end: '$1', skip: /\\./, kind: 'comment' },
  { start: /"""/, end: /"""/, skip: /\\"""/ },
  quoted('"'),
  [/\$\w+/, null],
  [/\w+(?=:)/, 'property'],
  [/@\w+/, 'meta'],
  [/-?\d[\w.]*/, 'number'],
  words('atom', 'true false null'),
  words(
    'keyword',
    'query mutation subscription fragment on type interface union enum input scalar schema directive extend implements',
  ),
]);
