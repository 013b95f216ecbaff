import { type Code, LINK, namedCode, ROLE, STYLE_NAMES } from './codes';
import { type ColorLevel, TRUECOLOR } from './level';
import { closePen, groupsClosedBy, groupsOf, NO_PEN, openPen, type Pen, withCodes } from './pen';

/** Past this length a chain forgets the codes that later ones replace. */
const LONGEST_CHAIN = 32;

/** How many more chains of names may be kept for the life of the process. */
let roomForChains = 2048;

/** What a style with roles stood for when it was last drawn: under which themes, and on which colour. */
export interface Resolution {
  readonly themes: object;
  readonly backgroundColor: number;
  readonly style: Style;
}

/** An immutable list of codes, in the order in which they were chained. The private fields keep `console.dir` short. */
export class Style {
  /** The opening sequences at level 3. */
  readonly sgr: string;
  readonly #codes: readonly Code[];
  readonly #pen: Pen;
  readonly #close: string;
  readonly #link: Code | undefined;
  readonly #hasRoles: boolean;
  #resolution: Resolution | undefined;
  #lowered: (string | undefined)[] | undefined;
  /** The styles one name longer, by index in `STYLE_NAMES`. Only kept styles have the list. */
  readonly #longer: (Style | undefined)[] | undefined;

  constructor(codes: readonly Code[], isKept = false) {
    this.#codes = codes.length > LONGEST_CHAIN ? withCodes(NO_PEN, codes) : codes;
    this.#pen = this.#codes.some((code) => code.group === 0) ? withCodes(NO_PEN, codes) : this.#codes;
    this.sgr = openPen(this.#codes, TRUECOLOR);
    this.#close = closePen(this.#codes);
    const groups = groupsOf(this.#codes);
    this.#hasRoles = (groups & ROLE) !== 0;
    this.#link = groups & LINK ? this.#codes.findLast((code) => code.group === LINK) : undefined;
    this.#longer = isKept ? new Array(STYLE_NAMES.length) : undefined;
  }

  get codes(): readonly Code[] {
    return this.#codes;
  }

  /** What is in force inside the style. */
  get pen(): Pen {
    return this.#pen;
  }

  get close(): string {
    return this.#close;
  }

  get link(): Code | undefined {
    return this.#link;
  }

  /** Whether a theme has to be asked before it is drawn. */
  get hasRoles(): boolean {
    return this.#hasRoles;
  }

  /** A cache for the theme, which is kept here because a map would slow each line. */
  get resolution(): Resolution | undefined {
    return this.#resolution;
  }

  set resolution(resolution: Resolution) {
    this.#resolution = resolution;
  }

  /** The groups that `close` ends. */
  get groups(): number {
    return groupsClosedBy(this.#codes);
  }

  open(level: ColorLevel): string {
    if (level === TRUECOLOR) return this.sgr;
    this.#lowered ??= ['', undefined, undefined];
    return (this.#lowered[level] ??= openPen(this.#codes, level));
  }

  /** `close`, or nothing at level 0, as with `open`. */
  closeAt(level: ColorLevel): string {
    return level === 0 ? '' : this.close;
  }

  with(codes: readonly Code[]): Style {
    return new Style([...this.codes, ...codes]);
  }

  /** This style followed by `other`. */
  concat(other: Style): Style {
    return this.codes.length === 0 ? other : this.with(other.codes);
  }

  /** This style followed by `STYLE_NAMES[index]`. */
  withName(index: number): Style {
    return this.#longer?.[index] ?? this.lengthen(index);
  }

  private lengthen(index: number): Style {
    const codes = [...this.codes, namedCode(STYLE_NAMES[index])];
    if (!this.#longer || roomForChains === 0) return new Style(codes);
    roomForChains--;
    return (this.#longer[index] = new Style(codes, true));
  }
}

/** The style with no codes, from which every chain starts. */
export const PLAIN = new Style([], true);
