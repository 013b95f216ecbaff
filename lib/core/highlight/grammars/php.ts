import { BACKSLASH, SLASH_COMMENTS, withRules, words } from './rules';

/** CodeMirror has no stream grammar for PHP. The HTML around it stays plain. */
export const php = withRules([
  { start: /\?>|^(?=\s*<[!a-z])/i, end: /<\?(?:php|=)?/, kind: 'text' },
  [/<\?php/, 'meta'],
  ...SLASH_COMMENTS,
  [/#(?!\[).*/, 'comment'],
  { start: /<<< *['"]?(\w+)['"]?/, end: '^\\s*$1\\b', isBelow: true },
  { start: /(['"])/, end: '$1', skip: BACKSLASH },
  [/\$\w+/, null],
  [/(?<=->)\w+/, 'variable'],
  [/\d[\w.]*/, 'number'],
  words('atom', 'true false null'),
  words('type', 'array bool callable float int iterable mixed never object self string void'),
  words(
    'keyword',
    `abstract and as break case catch class clone const continue declare default do echo else elseif endfor endforeach endif
    endwhile enum extends final finally fn for foreach function global if implements include include_once instanceof interface
    match namespace new or print private protected public readonly require require_once return static switch throw trait try
    use var while xor yield`,
  ),
]);
