/**
 * A template as one markup string. Each value's place is held by a lone low surrogate: no real text
 * has one, and neither a hook nor a pattern can split it or mistake it for a letter.
 */
import type { Node } from './tree';

export type Delimiters = readonly [open: string, close: string];

const FIRST_HOLE = 0xdc00;
const MOST_HOLES = 1024;
export const HOLE = /([\udc00-\udfff])/u;

const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  '\n': '',
};

/** A pattern that matches exactly `text`. */
export function literally(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** Reads the raw texts, because JavaScript's own reading drops the backslash of `\{`. */
export function joinTemplate(raws: readonly string[], delimiters: Delimiters): string {
  if (raws.length > MOST_HOLES + 1) throw new RangeError('A markup template cannot hold more than 1,024 values');
  const beforeDelimiter = String.raw`(\\+(?=${delimiters.map(literally).join('|')}))`;
  const codePoint = String.raw`u\{((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})`;
  const escapes = new RegExp(`${beforeDelimiter}|\\\\(?:${codePoint}|([nrtbfv0\n\\\\\`$'"]))`, 'g');

  const cook = (_: string, backslashes: string | undefined, ...groups: string[]): string => {
    if (backslashes) return backslashes;
    const [braced, fourDigits, twoDigits, letter] = groups;
    if (letter) return ESCAPES[letter] ?? letter;
    const character = String.fromCodePoint(Number.parseInt(braced ?? fourDigits ?? twoDigits, 16));
    return delimiters.includes(character) ? `\\${character}` : character;
  };
  const holeBefore = (index: number): string => (index === 0 ? '' : String.fromCharCode(FIRST_HOLE + index - 1));
  return raws.map((raw, index) => holeBefore(index) + raw.replace(escapes, cook)).join('');
}

export function splitHoles(text: string): Node[] {
  const nodes = text.split(HOLE).map((piece, index) => (index % 2 === 0 ? piece : piece.charCodeAt(0) - FIRST_HOLE));
  return nodes.filter((node) => node !== '');
}
