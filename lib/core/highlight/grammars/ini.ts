import { quoted, type Rule, withRules } from './rules';

const COMMON: readonly Rule[] = [
  [/(?<=^\s*)[#;].*|(?<=\s)#.*/, 'comment'],
  [/(?<=^\s*)\[.*\]/, 'type'],
  [/^export(?= )/, 'keyword'],
  [/(?<=^\s*(?:export )?)[\w.-]+(?=\s*[=:])/, 'property'],
];
const CONSTANT: Rule = [/(?<=[=:] *)(?:[\d.]+|true|false)$/, 'number'];

/** CodeMirror's grammar knows no quotes. */
export const ini = withRules([...COMMON, [/"[^"]*"|(?<!\w)'[^']*'/, 'string'], CONSTANT]);
export const dotenv = withRules([
  ...COMMON,
  { ...quoted('"'), start: /(?<==)"/, end: /"/ },
  { start: /(?<==)'/, end: /'/ },
  CONSTANT,
]);
