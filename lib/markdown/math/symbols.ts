/** What TeX's commands stand for. The symbols are KaTeX's, and the tables here have what it defines in other ways. */
import katex from 'katex/src/symbols.ts';

/**
 * What a symbol is to its neighbours. A `sum` adds or subtracts, and any other binary one is an `operator`. A
 * `separator` is punctuation, or a relation that keeps the spaces of the source.
 */
export type SymbolKind = 'relation' | 'separator' | 'sum' | 'operator' | 'function' | 'opening' | 'closing' | 'other';

/** A symbol with its kind. */
export interface MathSymbol {
  readonly text: string;
  readonly kind: SymbolKind;
}

const entries = (list: string): [string, string][] =>
  list.split(/\s+/).map((pair) => pair.split(/=(.*)/) as [string, string]);

const RELATIONS = new Map(
  entries('ne=≠ neq=≠ notin=∉ iff=⟺ implies=⟹ impliedby=⟸ coloneqq=≔ colon=: bmod=mod mod=mod'),
);
const OTHERS = new Map(
  entries(
    'dots=… dotsc=… dotsb=⋯ cdots=⋯ vdots=⋮ empty=∅ R=ℝ N=ℕ Z=ℤ infin=∞ hbar=ℏ varnothing=∅ |=‖ Vert=‖ lVert=‖ rVert=‖ vert=| lvert=| rvert=|',
  ),
);
const FUNCTIONS = new Set(
  `arccos arcsin arctan arg argmax argmin cos cosh cot coth csc deg det dim exp gcd hom inf ker lg lim liminf limsup ln log max min Pr
  sec sin sinh sup tan tanh`.split(/\s+/),
);
const SUMS = '+-−±∓';
/** The kinds of KaTeX's groups. */
const KINDS: Readonly<Record<string, SymbolKind>> = {
  rel: 'relation',
  punct: 'separator',
  open: 'opening',
  close: 'closing',
  bin: 'operator',
  'op-token': 'function',
};
/** KaTeX draws these from its own fonts, at code points that mean nothing elsewhere. */
const PRIVATE_USE = /[\ue000-\uf8ff]/;

function kindOf(text: string, group = ''): SymbolKind {
  // TeX sets a factorial as it does a bracket, but it applies to what stands before it.
  return SUMS.includes(text) ? 'sum' : text === '!' ? 'other' : (KINDS[group] ?? 'other');
}

/** A character that stands for itself. */
export function characterOf(text: string): MathSymbol {
  const kind = kindOf(text, katex.math[text]?.group);
  return { text, kind: kind === 'relation' || text === '.' ? 'separator' : kind };
}

/** The symbol of the command `name`, if it is one. */
export function symbolOf(name: string): MathSymbol | undefined {
  if (FUNCTIONS.has(name)) return { text: name, kind: 'function' };
  const own = RELATIONS.get(name) ?? OTHERS.get(name);
  const { replace, group } = katex.math[`\\${name}`] ?? {};
  if (own) return { text: own, kind: RELATIONS.has(name) ? 'relation' : kindOf(own, group) };
  return replace && group !== 'accent-token' && !PRIVATE_USE.test(replace)
    ? { text: replace, kind: kindOf(replace, group) }
    : undefined;
}

/** The combining mark of each accent. */
export const ACCENTS = new Map(
  entries(`hat=\u0302 widehat=\u0302 tilde=\u0303 widetilde=\u0303 bar=\u0304 overline=\u0305 underline=\u0332 vec=\u20d7
  dot=\u0307 ddot=\u0308 acute=\u0301 grave=\u0300 breve=\u0306 check=\u030c mathring=\u030a`),
);

/** Where each alphabet starts, and the letters of it that Unicode had encoded earlier and elsewhere. */
const ALPHABETS: Readonly<Record<string, readonly [start: number, earlier: string]>> = {
  mathbb: [0x1d538, 'ℂℍℕℙℚℝℤ'],
  mathbf: [0x1d400, ''],
  boldsymbol: [0x1d400, ''],
  bm: [0x1d400, ''],
  mathcal: [0x1d49c, 'ℬℰℱℋℐℒℳℛℯℊℴ'],
  mathscr: [0x1d49c, 'ℬℰℱℋℐℒℳℛℯℊℴ'],
  mathfrak: [0x1d504, 'ℭℌℑℜℨ'],
};
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** Bold and double-struck digits, and bold Greek, are alphabets of their own. */
const EXTRAS: Readonly<Record<number, readonly (readonly [first: string, last: string, start: number])[]>> = {
  [ALPHABETS.mathbb[0]]: [['0', '9', 0x1d7d8]],
  [ALPHABETS.mathbf[0]]: [
    ['0', '9', 0x1d7ce],
    ['Α', 'Ω', 0x1d6a8],
    ['α', 'ω', 0x1d6c2],
  ],
};

/** The function that puts a text in the font of the command `name`, if that has an alphabet. */
export function fontOf(name: string): ((text: string) => string) | undefined {
  if (!Object.hasOwn(ALPHABETS, name)) return undefined;
  const [start, earlier] = ALPHABETS[name];
  function inFont(letter: string): string {
    const [first, , extraStart] = EXTRAS[start]?.find(([from, to]) => letter >= from && letter <= to) ?? [];
    if (first && extraStart) return String.fromCodePoint(extraStart + letter.charCodeAt(0) - first.charCodeAt(0));
    const index = LETTERS.indexOf(letter);
    return index < 0
      ? letter
      : ([...earlier].find((form) => form.normalize('NFKC') === letter) ?? String.fromCodePoint(start + index));
  }
  return (text) => [...text].map(inFont).join('');
}
