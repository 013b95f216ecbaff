/** Addresses that are written without brackets. They end where GitHub ends them. */
import type { StateInline, Token } from 'markdown-it';

/** A pattern for the start of a web address. */
export const BARE_LINK_START = String.raw`(?<![a-z\d])(?:https?|ftp):\/\/|(?<![\w./@-])www\.`;

/** It also ends at the punctuation of Chinese and Japanese, after which no space comes. */
const WEB_ADDRESS = new RegExp(
  String.raw`(?:${BARE_LINK_START})[\p{L}\p{N}][^\s<\x60\u3000-\u303f\uff01-\uff20\uff3b-\uff40]{0,4000}`,
  'iuy',
);
/** The last part of its domain is a word, unlike that of `react@18.2.0`. Before `:path` it is a host of git's. */
const MAIL_ADDRESS =
  /(?<![\w.+/@-])(?:mailto:)?[\w.+-]{1,64}@(?!v?\d+\.\d|\dx\.)(?:[a-z\d][\w-]{0,62}\.){1,9}[a-z]{2,24}(?![\w-]|\.\w|:\w)/i;
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[' };

const count = (text: string, character: string): number => text.split(character).length - 1;

/** `address` without the punctuation of its sentence, and without brackets that it did not open. */
function trimmed(address: string): string {
  const surplus = Object.fromEntries(
    Object.entries(OPENERS).map(([close, open]) => [close, count(address, close) - count(address, open)]),
  );
  let end = address.length;
  for (;;) {
    const last = address[end - 1];
    const entity = last === ';' && /&[a-z]+;$/i.exec(address.slice(Math.max(0, end - 40), end));
    if (entity) end -= entity[0].length;
    else if ('?!.,:;*_~\'"'.includes(last) || surplus[last]-- > 0) end--;
    else return address.slice(0, end);
  }
}

/** The rule for a web address. */
export function bareLink(state: StateInline, isSilent: boolean): boolean {
  WEB_ADDRESS.lastIndex = state.pos;
  const found = !isSilent && state.linkLevel <= 0 && WEB_ADDRESS.exec(state.src);
  if (!found) return false;
  // A bold address may have text directly after its marks.
  const address = trimmed(found[0].slice(0, state.posMax - state.pos).replace(/\*\*(?=[^\0-\x7f]).*/, ''));
  const href = state.md.normalizeLink(/^www/i.test(address) ? `http://${address}` : address);
  Object.assign(state.push('bare_link', '', 0), { content: address }).attrSet('href', href);
  state.pos += address.length;
  return true;
}

/** `tokens` with a link for each mail address in their text. */
export function withMailLinks(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.flatMap((token) => {
    const { type, content } = token;
    depth += Number(type === 'link_open') - Number(type === 'link_close');
    if (type !== 'text' || depth > 0 || !content.includes('@')) return token;
    const copy = (fields: Partial<Token>): Token => Object.assign(Object.create(token), fields);
    return content
      .split(new RegExp(`(${MAIL_ADDRESS.source})`, 'i'))
      .map((piece, index) =>
        copy(
          index % 2 === 0
            ? { content: piece }
            : { type: 'bare_link', content: piece, attrs: [['href', piece.replace(/^(?:mailto:)?/i, 'mailto:')]] },
        ),
      );
  });
}
