import { go as base } from '@codemirror/legacy-modes/mode/go';

/** Go. The grammar takes every dot for the start of a number, as in `.5`. */
export const go: typeof base = {
  ...base,
  token(stream, state) {
    const kind = base.token(stream, state);
    return kind === 'number' && stream.current() === '.' ? null : kind;
  },
};
