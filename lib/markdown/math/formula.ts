/** Reads TeX, and writes it as Unicode text. It gives up at anything that it does not know. */
import { asAtom, fractionOf, joinPieces, type Piece } from './pieces';
import { drawGrid, GRIDS, type Measure } from './rows';
import { asScript, type ScriptMark } from './scripts';
import { ACCENTS, fontOf, symbolOf } from './symbols';

const TOKEN = /\\(?:[a-zA-Z]+|.)|\s+|./gsu;
const DEEPEST = 50;
const SPACE = /^(?:\s|~|\\[\s,:;>]|\\(?:en|thin)space)/;
/** Commands that only set sizes and places. */
const IGNORED = /^\\(?:!|(?:no)?limits|(?:display|text)style|nonumber|notag|[bB]igg?[lrm]?|middle)$/;
const TEXT = /^\\(?:text(?:rm|bf|it|tt|sf|normal)?|mbox)$/;
const UNCHANGED = /^\\(?:math(?:rm|it|sf|tt|normal)|boxed)$/;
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

  private gridOf(name: string, rows: readonly string[][]): string {
    return drawGrid(rows, GRIDS.get(name) ?? giveUp(), this.measure);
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
  private readRun(stop?: string): string {
    if (++this.depth > DEEPEST) giveUp();
    const pieces: Piece[] = [];
    while (![undefined, '}', '&', '\\\\', '\\end', stop].includes(this.tokens[this.next])) {
      const token = this.tokens[this.next++];
      if (token === '^' || token === '_') this.addScript(pieces, token);
      else pieces.push(this.pieceOf(token));
    }
    this.depth--;
    return joinPieces(pieces, this.measure);
  }

  private readGroup(end: string): string {
    const text = this.readRun(end);
    return this.takeIf(end) ? text : giveUp();
  }

  /** One token or one group, which has to fit on one line. */
  private readArgument(): string {
    this.skipSpace();
    const token = this.tokens[this.next++] ?? giveUp();
    if (/^(?:[}&^_]|\\\\)$/.test(token) || ++this.depth > DEEPEST) giveUp();
    const { text } = this.pieceOf(token);
    this.depth--;
    return text.includes('\n') ? giveUp() : text;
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
    while (pieces.at(-1)?.kind === 'space' || pieces.at(-1)?.text === '') pieces.pop();
    const { text: base, kind } = pieces.pop() ?? other('');
    const script = this.readArgument().replace(/(?<![\p{L}\p{N}]) | (?![\p{L}\p{N}])/gu, '');
    const moved = asScript(script, mark);
    const shown = moved ?? mark + ([...script].length === 1 ? script : `(${script})`);
    // After a tall part, the script stands at its top or bottom corner.
    const [text, corner] = [
      kind === 'fraction' || /^[√∛∜]/.test(base) ? `(${base})` : base,
      mark === '^' ? /(?=\n)|$/ : /$/,
    ];
    pieces.push({
      text: text.replace(corner, () => shown),
      kind: kind === 'function' || kind === 'relation' ? kind : moved ? 'other' : 'open',
    });
  }

  private pieceOf(token: string): Piece {
    if (token === '{') return this.groupPiece();
    if (SPACE.test(token)) return { text: '', kind: 'space' };
    if (token === "'") return other('′');
    if (token[0] !== '\\') return /[#$]/.test(token) ? giveUp() : other(token);
    if (IGNORED.test(token)) return other('');
    if (TEXT.test(token)) return other(this.readText());
    if (UNCHANGED.test(token)) return other(this.readArgument());
    return this.commandPiece(token.slice(1));
  }

  /** A fraction keeps its need of brackets inside a group. */
  private groupPiece(): Piece {
    const isFraction = /frac$/.test(this.tokens[this.next] ?? '');
    return { text: this.readGroup('}'), kind: isFraction ? 'fraction' : 'other' };
  }

  private commandPiece(name: string): Piece {
    const [font, accent] = [fontOf(name), ACCENTS.get(name)];
    if (font) return other(font(this.readArgument()));
    if (accent) return other(this.accented(accent, name.endsWith('line')));
    if (/^[cdt]?frac$/.test(name)) return fractionOf(this.readArgument(), this.readArgument());
    if (/^[dt]?binom$/.test(name)) return other(`C(${this.readArgument()}, ${this.readArgument()})`);
    if (/^q?quad$/.test(name)) return other('  ');
    switch (name) {
      case 'left':
      case 'right':
        this.skipSpace();
        return other(this.takeIf('.') ? '' : this.readArgument());
      case 'sqrt': {
        const index = this.takeIf('[') ? this.readGroup(']') : '';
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
        return other(`  (${this.readText()})`);
      case 'begin':
        return other(this.readEnvironment());
      default:
        return /^[{}%&_#$]$/.test(name) ? other(name) : { ...(symbolOf(name) ?? giveUp()) };
    }
  }

  /** Only a line can lie over several characters. */
  private accented(mark: string, isLine: boolean): string {
    const letters = this.readArgument().match(/\P{M}\p{M}*/gu) ?? [];
    if (letters.length !== 1 && !isLine) giveUp();
    return letters.map((letter) => letter + mark).join('');
  }

  private readEnvironment(): string {
    const name = this.readText();
    // Its columns are all set alike, which a line between two would make wrong.
    if (name === 'array' && /[^lcr ]/.test(this.readText())) giveUp();
    const rows = this.readRows();
    if (!this.takeIf('\\end') || this.readText() !== name) giveUp();
    return this.gridOf(name.replace(/\*$/, ''), rows);
  }
}

/** The lines of a formula. It throws for one that has anything whose meaning could be lost. */
export function texToText(source: string, measure: Measure): string {
  return new FormulaReader(source, measure).read().replace(/(?<! ) +$/gm, '') || giveUp();
}
