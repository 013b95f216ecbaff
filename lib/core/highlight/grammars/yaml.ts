import { yaml as kept } from '@codemirror/legacy-modes/mode/yaml';
import { BACKSLASH, type Parser, withRules } from './rules';

/** A quote starts a string only at the start of a value, and not in a word such as `don't`. */
const AT_VALUE = String.raw`(?<=^\s*|[-:?] +|[[{](?:.*,)? *)`;
const BLOCK_START = /^( *(?:- +)*)(?:[^#]*: +)?[|>][-+\d]*\s*(?:#.*)?$/;

const lines = withRules(
  [
    [/(?<=^|\s)#.*/, 'comment'],
    [/(?<=^\s*(?:- +)*)(?:"[^"]*"|'[^']*'|[^\s#'"[{-][^#]*?)(?=:(?:\s|$))/, 'property'],
    { start: new RegExp(`${AT_VALUE}"`), end: /"/, skip: BACKSLASH },
    { start: new RegExp(`${AT_VALUE}'`), end: /'/, skip: /''/ },
    [/(?<=[-:] )(?:true|false|null|[\d.]+)(?=\s+#|$)/, 'number'],
    [/['"#|>]/, null],
  ],
  kept,
);

interface State {
  readonly inner: unknown;
  /** The indent of the key whose block of text is open, or Infinity. */
  keyIndent: number;
}

/** The kept grammar loses its way in a block of text, so those are followed here. */
export const yaml: Parser = {
  startState: (unit): State => ({ inner: lines.startState?.(unit), keyIndent: Infinity }),
  copyState: (state): State => ({ ...(state as State), inner: lines.copyState?.((state as State).inner) }),
  token(stream, given) {
    const state = given as State;
    if (stream.sol() && stream.string.search(/\S|$/) > state.keyIndent) {
      stream.skipToEnd();
      return 'string';
    }
    if (stream.sol() && /\S/.test(stream.string)) {
      const indent = BLOCK_START.exec(stream.string)?.[1].length ?? Infinity;
      // With no key, the block belongs to the dash before it.
      state.keyIndent = stream.string.includes(':') ? indent : indent - 2;
    }
    return lines.token(stream, state.inner);
  },
};
