/** The pieces of a formula in one line, and the brackets that keep its meaning there. */
import { beside, type Measure } from './rows';
import type { MathSymbol } from './symbols';

/** A symbol or a finished part of a formula. */
export interface Piece {
  text: string;
  /**
   * A `fraction` needs brackets next to any operand. What is `open`, such as `√x` or `x_b`, would seem to take in an
   * operand that follows it.
   */
  kind: MathSymbol['kind'] | 'space' | 'fraction' | 'open';
}

/** One letter or number with its marks and scripts, or anything in one pair of brackets. */
const ATOM = /^(?:(?:\d+\.?\d*|\p{L}|∞)[\p{M}\p{Lm}\p{No}′⁺⁻₊₋!]*|\([^()]*\))$/u;
const PRODUCT = /^[\p{L}\p{M}\p{N}∂′!.]+$/u;
const ENDS_OPERAND = /[\p{L}\p{M}\p{N})\]/!′]$/u;
const STARTS_OPERAND = /^[\p{L}\p{N}([√∛∜∂!′/]/u;

/** `text` in brackets, unless it is one thing. */
export const asAtom = (text: string): string => (ATOM.test(text) ? text : `(${text})`);

/** As in `(a+b)/2` and `1/(2a)`. */
export const fractionOf = (top: string, bottom: string): Piece => ({
  text: `${PRODUCT.test(top) ? top : asAtom(top)}/${asAtom(bottom)}`,
  kind: 'fraction',
});

/** The text of a row of pieces. The spaces of the source stay, and a relation that was a command has one on each side. */
export function joinPieces(pieces: readonly Piece[], measure: Measure): string {
  const parts: string[] = [];
  let [before, hasSpace]: [Piece | undefined, boolean] = [undefined, false];
  for (const [index, piece] of pieces.entries()) {
    const { text, kind } = piece;
    hasSpace ||= kind === 'space';
    if (kind === 'space' || text === '') continue;
    const after = pieces.slice(index + 1, index + 4).find((next) => next.kind !== 'space')?.text ?? '';
    const startsOperand = STARTS_OPERAND.test(text);
    const isApart = (one: Piece): boolean => one.kind === 'relation';
    const needsSpace =
      before &&
      (isApart(before) ||
        isApart(piece) ||
        (kind === 'operator' && pieces[index + 1]?.kind === 'space') ||
        (before.kind === 'function' && startsOperand && (text[0] !== '(' || /[_^]/.test(before.text))) ||
        (kind === 'function' && ENDS_OPERAND.test(before.text)) ||
        (before.kind === 'open' && startsOperand));
    if (before && (hasSpace || needsSpace)) parts.push(' ');
    const isCrowded =
      kind === 'fraction' &&
      (STARTS_OPERAND.test(after) || (ENDS_OPERAND.test(before?.text ?? '') && before?.kind !== 'relation'));
    parts.push(isCrowded ? `(${text})` : text);
    [before, hasSpace] = [piece, false];
  }
  return beside(parts, measure);
}
