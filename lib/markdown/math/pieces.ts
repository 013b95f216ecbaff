/** The pieces of a formula in one line, and the brackets that keep its meaning there. */
import { beside, type Measure } from './rows';
import { isScript } from './scripts';
import type { SymbolKind } from './symbols';

/** A symbol or a finished part of a formula. */
export interface Piece {
  readonly text: string;
  /**
   * A `compound`, such as `a/b`, has an operator of its own that nothing encloses. What is `open`, such as `√x` or
   * `x_b`, would seem to take in an operand that follows it.
   */
  readonly kind: SymbolKind | 'space' | 'compound' | 'open';
  /** The marks of the scripts that it ends in. */
  readonly scripts?: string;
}

/** One letter or number with its marks and scripts, or anything in one pair of brackets. */
const ATOM = /^(?:(?:\d+\.?\d*|\p{L}|∞)[\p{M}\p{Lm}\p{No}′⁺⁻₊₋!]*|\([^()]*\))$/u;
const PRODUCT = /^[\p{L}\p{M}\p{N}∂′!.]+$/u;
const ENDS_OPERAND = /[\p{L}\p{M}\p{N})\]/!′]$/u;
const STARTS_OPERAND = /^[\p{L}\p{N}([√∛∜∂!′/]/u;
/** The marks that draw a line over or under a letter. */
const LINES = ['\u0304', '\u0305', '\u0332'];

/** `text` in brackets, unless it is one thing. */
export const asAtom = (text: string): string => (ATOM.test(text) ? text : `(${text})`);

/** As in `(a+b)/2` and `1/(2a)`. */
export const fractionOf = (top: string, bottom: string): Piece => ({
  text: `${PRODUCT.test(top) ? top : asAtom(top)}/${asAtom(bottom)}`,
  kind: 'compound',
});

/** Whether a piece has a lower precedence than division, so that it parts its neighbours. */
export const isLoose = ({ kind }: Piece): boolean => kind === 'relation' || kind === 'sum' || kind === 'separator';

/**
 * The one rule for brackets: a compound needs them unless each neighbour has a lower precedence than division, or is
 * the inner side of a bracket. Whatever else stands beside it multiplies it or applies to it.
 */
function isBound(before: Piece | undefined, after: Piece | undefined): boolean {
  const binds = (neighbour: Piece | undefined, bracket: SymbolKind): boolean =>
    neighbour !== undefined && !isLoose(neighbour) && neighbour.kind !== bracket;
  return binds(before, 'opening') || binds(after, 'closing');
}

const firstLetterOf = (text: string): string => (/^.?\p{M}*/u.exec(text) as string[])[0];

/** Whether two pieces would read as something else if they touched. */
function needsSpace(before: Piece, piece: Piece): boolean {
  const startsOperand = STARTS_OPERAND.test(piece.text);
  return (
    before.kind === 'relation' ||
    piece.kind === 'relation' ||
    (before.kind === 'function' && startsOperand && (piece.text[0] !== '(' || /[_^]/.test(before.text))) ||
    (before.kind === 'open' && startsOperand) ||
    ((piece.kind === 'function' || isScript(piece.text[0], '^')) && ENDS_OPERAND.test(before.text)) ||
    LINES.some((line) => before.text.endsWith(line) && firstLetterOf(piece.text).includes(line))
  );
}

/** The text of a row of pieces. The spaces of the source stay, except on the inner side of a bracket. */
export function joinPieces(pieces: readonly Piece[], measure: Measure): string {
  const all = pieces.filter(({ text, kind }) => text !== '' || kind === 'space');
  const shown = all.filter(({ kind }) => kind !== 'space');
  const parts: string[] = [];
  let count = 0;
  for (const [index, piece] of all.entries()) {
    if (piece.kind === 'space') continue;
    const before = shown[count - 1];
    const after = shown[++count];
    const text = piece.kind === 'compound' && isBound(before, after) ? `(${piece.text})` : piece.text;
    // The space that ends a command such as `\times` is mirrored before it.
    const isOperator = piece.kind === 'operator' || piece.kind === 'sum';
    const isSpacedOperator = isOperator && all[index + 1]?.kind === 'space' && !/^[-+*]$/.test(text);
    const mayHaveSpace = before && before.kind !== 'opening' && piece.kind !== 'closing';
    if (mayHaveSpace && (all[index - 1].kind === 'space' || isSpacedOperator || needsSpace(before, piece)))
      parts.push(' ');
    parts.push(text);
  }
  return beside(parts, measure);
}
