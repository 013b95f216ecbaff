import { protobuf as base } from '@codemirror/legacy-modes/mode/protobuf';
import { quoted, SLASH_COMMENTS, withRules, words } from './rules';

export const protobuf = withRules(
  [
    ...SLASH_COMMENTS,
    quoted('"'),
    quoted("'"),
    words('keyword', 'oneof map stream extend edition'),
    words('atom', 'true false'),
  ],
  base,
);
