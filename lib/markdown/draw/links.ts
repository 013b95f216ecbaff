/** Which addresses become links, and which are shown. The text and the address are both untrusted. */
import { isPlainLine } from '../../core/block/wrapped-text';
import { roleStyle } from '../../core/sgr/roles';
import type { Canvas } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import { strip } from '../../kernel/escapes/strip';
import { linkCode } from '../../kernel/sgr/codes';
import { Style } from '../../kernel/sgr/style';

const SAFE_SCHEME = /^(?:https?:\/\/|mailto:)/i;
/** Terminals ignore a link to a longer address. */
const LONGEST_LINK = 2083;
/** A scheme, or a dot or `@` inside a word. */
const LIKE_ADDRESS = /:\/\/|[\p{L}\p{N}][.。@][\p{L}\p{N}]/u;

/** An address without the parts that people leave out when they write it. */
const essenceOf = (address: string): string => address.replace(/^(?:https?:\/\/|mailto:)|\/$/gi, '');

function passesForAddress(text: string): boolean {
  return LIKE_ADDRESS.test(
    isPlainLine(text) ? text : text.normalize('NFKC').replace(/\p{Default_Ignorable_Code_Point}/gu, ''),
  );
}

/** How a link was written: `[text](address)`, as its address alone, or as an image. */
export type LinkKind = 'text' | 'bare' | 'image';

/** The drawn `text` as a link, with the address after it wherever the reader could not otherwise know or follow it. */
export function drawLink(text: string, address: string, kind: LinkKind, canvas: Canvas): string {
  // A place in the page is of no use on a terminal.
  if (address.startsWith('#')) return text;
  const { links, guessesLinks } = canvas.target;
  const isLink = links && SAFE_SCHEME.test(address) && address.length <= LONGEST_LINK;
  const linked = (drawn: string): string =>
    isLink ? styleText(drawn, new Style([linkCode(address, false)]), canvas) : drawn;
  // The bytes of an embedded file say nothing to a reader.
  const shown = address.replace(/^(data:[^,]{0,99};base64,).+/is, '$1...');
  const plain = strip(text);
  if (plain.trim() === '') return linked(styleText(shown, roleStyle('linkText'), canvas));
  const isKnown = kind === 'bare' || address === '' || essenceOf(plain) === essenceOf(address);
  const isHidden = isKnown || (isLink && !guessesLinks && kind === 'text' && !passesForAddress(plain));
  return isHidden ? linked(text) : `${linked(text)} ${styleText(`(${shown})`, roleStyle('muted'), canvas)}`;
}
