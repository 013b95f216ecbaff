/** Reads TeX, and writes it as Unicode text. It gives up at anything that it does not know. */
import { asAtom, fractionOf, isLoose, joinPieces, type Piece } from './pieces';
import { drawGrid, GRIDS, type Grid, type Measure, TALL_BRACKETS } from './rows';
import { asScript, type ScriptMark } from './scripts';
import { ACCENTS, characterOf, fontOf, symbolOf } from './symbols';

const TOKEN = /\\(?:[a-zA-Z]+|.)|\s+|./gsu;
const DEEPEST = 50;
const SPACE = /^(?:\s|~|\\[\s,:;>]|\\(?:en|thin)space)/;
/** Commands that only set sizes and places. */
const IGNORED = /^\\(?:!|(?:no)?limits|(?:display|text)style|nonumber|notag|[bB]igg?[lrm]?|middle)$/;
const TEXT = /^\\(?:text(?:rm|bf|it|tt|sf|normal)?|mbox)$/;
const UNCHANGED = /^\\math(?:rm|it|sf|tt|normal)$/;
const ROOTS: Readonly<Record<string, string>> = { '': '√', 2: '√', 3: '∛', 4: '∜' };

function giveUp(): never {
  throw new SyntaxError('The formula cannot be drawn');
}

const other = (text: string): Piece => ({ text, kind: 'other' });

class FormulaReader {
  private readonly tokens: string[];
  private readonly measure: Measure;
  private next = 0;
  private depth = 0;

  constructor(source: string, measure: Measure) {
    this.tokens = source.match(TOKEN) ?? [];
    this.measure = measure;
  }

  read(): string {
    const rows = this.readRows();
    if (this.next < this.tokens.length) giveUp();
    return this.gridOf(rows.every(({ length }) => length === 1) ? 'gather' : 'aligned', rows);
  }

  private gridOf(name: string, rows: readonly string[][], changes?: Partial<Grid>): string {
    return drawGrid(rows, { ...(GRIDS.get(name) ?? giveUp()), ...changes }, this.measure);
  }

  private skipSpace(): void {
    while (/^\s/.test(this.tokens[this.next] ?? '')) this.next++;
  }

  private takeIf(token: string): boolean {
    const isThere = this.tokens[this.next] === token;
    this.next += Number(isThere);
    return isThere;
  }

  private readRows(): string[][] {
    const rows = [[this.readRun()]];
    for (;;) {
      if (this.takeIf('\\\\')) {
        rows.push([]);
        // These brackets hold more space between the rows.
        if (this.tokens[this.next] === '[' && !/^-?[\d.]+[a-z]{2}$/.test(this.readUpTo(']'))) giveUp();
      } else if (!this.takeIf('&')) {
        break;
      }
      rows[rows.length - 1].push(this.readRun());
    }
    return rows.filter((row, index) => index === 0 || row.join('') !== '');
  }

  /** Reads up to the end of a group, a cell or `stop`. */
  private readPieces(stop?: string): Piece[] {
    if (++this.depth > DEEPEST) giveUp();
    const pieces: Piece[] = [];
    while (![undefined, '}', '&', '\\\\', '\\end', stop].includes(this.tokens[this.next])) {
      const token = this.tokens[this.next++];
      if (token === '^' || token === '_') this.addScript(pieces, token);
      else for (const piece of this.piecesOf(token)) pieces.push(piece);
    }
    this.depth--;
    return pieces;
  }

  private readRun(): string {
    return this.join(this.readPieces());
  }

  private join(pieces: readonly Piece[]): string {
    return joinPieces(pieces, this.measure);
  }

  private readGroup(end: string): Piece[] {
    const pieces = this.readPieces(end);
    return this.takeIf(end) ? pieces : giveUp();
  }

  /** One token or one group, which has to fit on one line. */
  private readOperand(): Piece[] {
    this.skipSpace();
    const token = this.tokens[this.next++] ?? giveUp();
    if (/^(?:[}&^_]|\\\\)$/.test(token) || ++this.depth > DEEPEST) giveUp();
    const pieces = token === '{' ? this.readGroup('}') : this.piecesOf(token);
    this.depth--;
    return pieces.some(({ text }) => text.includes('\n')) ? giveUp() : pieces;
  }

  private readArgument(): string {
    return this.join(this.readOperand());
  }

  /** The source from after the next token up to `end`. */
  private readUpTo(end: string): string {
    const index = this.tokens.indexOf(end, this.next);
    return index < 0 ? giveUp() : this.tokens.slice(this.next + 1, (this.next = index + 1) - 1).join('');
  }

  /** An argument that is words, and no formula. */
  private readText(): string {
    this.skipSpace();
    const source = this.tokens[this.next] === '{' ? this.readUpTo('}') : giveUp();
    if (/[{$]|\\[^ %&_#$,]/.test(source.replace(/\\\$/g, ''))) giveUp();
    return source.replace(/\\,|~|\s+/g, ' ').replace(/\\(.)/g, '$1');
  }

  private addScript(pieces: Piece[], mark: ScriptMark): void {
    while (pieces.at(-1)?.kind === 'space') pieces.pop();
    const { text: base, kind, scripts = '' } = pieces.pop() ?? other('');
    const script = this.readArgument().replace(/(?<![\p{L}\p{N}]) | (?![\p{L}\p{N}])/gu, '');
    const moved = asScript(script, mark);
    const shown = moved ?? mark + ([...script].length === 1 ? script : `(${script})`);
    const isEnclosed = kind === 'compound' || scripts.includes(mark) || /^[\p{Lm}\p{No}]*[√∛∜]/u.test(base);
    // After a tall part, the script stands at its top or bottom corner.
    const corner = mark === '^' ? /(?=\n)|$/ : /$/;
    const keepsKind = kind === 'function' || kind === 'relation' || (kind === 'closing' && moved);
    pieces.push({
      text: (isEnclosed ? `(${base})` : base).replace(corner, () => shown),
      kind: keepsKind ? kind : moved ? 'other' : 'open',
      scripts: scripts + mark,
    });
  }

  private piecesOf(token: string): Piece[] {
    if (token === '{') return this.asBase(this.readGroup('}'));
    if (SPACE.test(token)) return [{ text: '', kind: 'space' }];
    if (token === "'") return [other('′')];
    if (token[0] !== '\\') return /[#$]/.test(token) ? giveUp() : [characterOf(token)];
    if (IGNORED.test(token)) return [];
    if (TEXT.test(token)) return [other(this.readText())];
    if (UNCHANGED.test(token)) return this.readOperand();
    if (token === '\\left') return this.readFenced();
    const font = fontOf(token.slice(1));
    if (font) return this.readOperand().map((piece) => ({ ...piece, text: font(piece.text) }));
    return [this.commandPiece(token.slice(1))];
  }

  /** Braces do not show, so their pieces meet the neighbours as any others do. Only a script takes them as one. */
  private asBase(pieces: Piece[]): Piece[] {
    const next = this.tokens.slice(this.next, this.next + 2).find((token) => token.trim() !== '');
    if (next !== '^' && next !== '_') return pieces;
    const shown = pieces.filter(({ kind }) => kind !== 'space');
    const { kind, scripts = '' } = shown.at(-1) ?? other('');
    return shown.length === 1
      ? shown
      : [{ text: this.join(pieces), kind: kind === 'compound' ? kind : 'other', scripts }];
  }

  /** What a box holds together. On one line, only brackets can show that. */
  private enclosed(pieces: readonly Piece[]): Piece {
    const isCompound = pieces.some((piece) => piece.kind === 'compound' || isLoose(piece));
    return { text: this.join(pieces), kind: isCompound ? 'compound' : 'other' };
  }

  private readDelimiter(): string {
    this.skipSpace();
    return this.takeIf('.') ? '' : this.readArgument().replace('∣', '|').replace('∥', '‖');
  }

  /** From `\left` to `\right`. Around several rows, the brackets are as tall as those. */
  private readFenced(): Piece[] {
    const left = this.readDelimiter();
    const inner = this.readGroup('\\right');
    const right = this.readDelimiter();
    if (!inner.some(({ text }) => text.includes('\n')))
      return [{ text: left, kind: 'opening' }, ...inner, { text: right, kind: 'closing' }];
    if ([left, right].some((bracket) => bracket !== '' && !Object.hasOwn(TALL_BRACKETS, bracket))) giveUp();
    return [other(this.gridOf('gather', [[this.join(inner)]], { left, right }))];
  }

  private commandPiece(name: string): Piece {
    const accent = ACCENTS.get(name);
    if (accent) return this.accented(accent, name.endsWith('line'));
    if (/^[cdt]?frac$/.test(name)) return fractionOf(this.readArgument(), this.readArgument());
    if (/^[dt]?binom$/.test(name)) return other(`C(${this.readArgument()}, ${this.readArgument()})`);
    if (/^q?quad$/.test(name)) return { text: '  ', kind: 'separator' };
    switch (name) {
      case 'boxed':
        return this.enclosed(this.readOperand());
      case 'sqrt': {
        const index = this.takeIf('[') ? this.join(this.readGroup(']')) : '';
        return {
          text: (ROOTS[index] ?? `${asScript(index, '^') ?? giveUp()}√`) + asAtom(this.readArgument()),
          kind: 'open',
        };
      }
      case 'operatorname':
        this.takeIf('*');
        return { text: this.readText(), kind: 'function' };
      case 'not': {
        const negated = `${this.readArgument()}\u0338`.normalize();
        return negated.length === 1 ? { text: negated, kind: 'relation' } : giveUp();
      }
      case 'pmod':
        return { text: `(mod ${this.readArgument()})`, kind: 'relation' };
      case 'tag':
        return { text: `  (${this.readText()})`, kind: 'separator' };
      case 'begin':
        return other(this.readEnvironment());
      default:
        return /^[%&_#$]$/.test(name) ? other(name) : (symbolOf(name) ?? giveUp());
    }
  }

  /** Only a line can lie over several characters. */
  private accented(mark: string, isLine: boolean): Piece {
    const pieces = this.readOperand();
    const letters = this.join(pieces).match(/\P{M}\p{M}*/gu) ?? [];
    if (letters.length !== 1 && !isLine) giveUp();
    const isFraction = pieces.some(({ kind }) => kind === 'compound');
    return { text: letters.map((letter) => letter + mark).join(''), kind: isFraction ? 'compound' : 'other' };
  }

  private readEnvironment(): string {
    const name = this.readText();
    const columns = name === 'array' ? this.readText().replaceAll(' ', '') : '';
    // A line between two columns has a meaning, and cannot be drawn.
    if (/[^lcr]/.test(columns)) giveUp();
    const rows = this.readRows();
    if (!this.takeIf('\\end') || this.readText() !== name) giveUp();
    return this.gridOf(name.replace(/\*$/, ''), rows, columns ? { aligns: columns.replaceAll('c', 'r') } : {});
  }
}

/** The lines of a formula. It throws for one that has anything whose meaning could be lost. */
export function texToText(source: string, measure: Measure): string {
  return new FormulaReader(source, measure).read().replace(/(?<! ) +$/gm, '') || giveUp();
}
