import { swift as base } from '@codemirror/legacy-modes/mode/swift';
import { NESTING_COMMENTS, quoted, withRules } from './rules';

const ESCAPE = /\\[^(]/;
const EMBED = /\\\(/;

export const swift = withRules(
  [
    ...NESTING_COMMENTS,
    { start: /(?<!#)(#+)"""/, end: '"""$1' },
    { start: /(?<!#)(#+)"/, end: '"$1|$' },
    { start: /"""/, end: /"""/, skip: ESCAPE, embed: EMBED },
    { ...quoted('"', EMBED), skip: ESCAPE },
  ],
  base,
);
