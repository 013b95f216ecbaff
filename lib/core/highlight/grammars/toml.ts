import { BACKSLASH, quoted, withRules } from './rules';

/** CodeMirror's grammar reads an escape in every string, and takes keys only at the start of a line. */
export const toml = withRules([
  [/#.*/, 'comment'],
  [/^\[.*?\]+/, 'type'],
  [/(?<![\w.-])(?:"[^"]*"|'[^']*'|[\w.-])+(?=\s*=)/, 'property'],
  { start: /'{3}/, end: /'{3,}/ },
  { start: /"""/, end: /"{3,}/, skip: BACKSLASH },
  { start: /'/, end: /'|$/ },
  quoted('"'),
  [/[-+]?\d[\w:.+-]*|true|false/, 'number'],
]);
