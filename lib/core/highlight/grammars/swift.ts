import { swift as kept } from '@codemirror/legacy-modes/mode/swift';
import { quoted, SLASH_COMMENTS, withRules } from './rules';

const [ESCAPE, EMBED] = [/\\[^(]/, /\\\(/];

export const swift = withRules(
  [
    ...SLASH_COMMENTS,
    { start: /(#+)"""/, end: '"""$1' },
    { start: /(#+)"/, end: '"$1|$' },
    { start: /"""/, end: /"""/, skip: ESCAPE, embed: EMBED },
    { ...quoted('"', EMBED), skip: ESCAPE },
  ],
  kept,
);
