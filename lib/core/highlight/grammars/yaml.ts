import { BACKSLASH, type Parser, withRules } from './rules';

/** Looks back for the start of an item between brackets or braces. */
const IN_FLOW = `[[{](?:.*,)? *`;
/** A quote starts a string only at the start of a value, and not in a word such as `don't`. */
const AT_VALUE = String.raw`(?<=^\s*|[-:?] +|${IN_FLOW})`;
const CONSTANT = String.raw`(?:true|false|null|yes|no|on|off|-?[\d.]+)`;
const BLOCK_START = /^(?=( *(?:- +)*))\1(?:[^#]*: +)?[|>][-+\d]*\s*(?:#.*)?$/;

/** CodeMirror's grammar is not used, because its time grows with the fourth power of a run of spaces. */
const lines = withRules([
  [/\s+/, null],
  [/(?<=^|\s)#.*/, 'comment'],
  [/(?<=^\s*(?:- +)*)(?:"[^"]*"|'[^']*'|(?:[^\s#'"[{-]|-(?=\S))[^#]*?)(?=:(?:\s|$))/, 'property'],
  [new RegExp(String.raw`(?=[\w"'])(?<=${IN_FLOW})(?:"[^"]*"|'[^']*'|[\w.-]+)(?=: )`), 'property'],
  { start: new RegExp(`(?=")${AT_VALUE}"`), end: /"/, skip: BACKSLASH },
  { start: new RegExp(`(?=')${AT_VALUE}'`), end: /'/, skip: /''/ },
  [new RegExp(String.raw`(?<=[-:] +)${CONSTANT}(?=\s+#|\s*$)`, 'i'), 'number'],
  [new RegExp(String.raw`(?<=[[,:] *)(?=${CONSTANT} *[,\]}])(?<=[[{].*)${CONSTANT}\b`, 'i'), 'number'],
]);

interface State {
  readonly inner: unknown;
  /** The indent of the key whose block of text is open, or Infinity. */
  keyIndent: number;
}

/** Adds blocks of text, which end by their indent and so cannot be a rule. */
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
