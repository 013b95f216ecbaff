/** Turns the tokens of markdown-it into parts. */
import { htmlParts, showsAnything } from './html-blocks';
import { parseBlocks, type References, type Token } from './parser';
import type { Alert, Container, Content, Part, Section } from './part-types';

/** A parsed text. */
export interface Document {
  readonly parts: readonly Part[];
  readonly references: References;
  /** The lines of the source, each without its line feed. */
  readonly lines: readonly string[];
}

const CHECKBOX = /^\[([ xX])\](?:[ \t]+|$)/;
const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;
/** The distance between two parts of one HTML block. It is a power of two, so that positions add up exactly. */
const HTML_STEP = 2 ** -24;
const BLANK_LINE = /^[\s>]*$/;

/** The numbers of a list's last item: that in the source, and that which it shows. */
interface Numbering {
  written?: number;
  shown?: number;
}

const linesOf = (token: Token): [start: number, end: number] => token.map as [number, number];

class PartReader {
  readonly parts: Part[] = [];
  private readonly lines: readonly string[];
  private containers: readonly Container[] = [];
  /** The token that opened each container. */
  private readonly openers: Token[] = [];
  private readonly lists: Numbering[] = [];
  private continued = 0;
  private section: Section;
  /** The first line of the block or list that is open at the top level. */
  private topLine = 0;
  private readonly resumed: Section | undefined;

  constructor(lines: readonly string[], resumed: Section | undefined) {
    this.lines = lines;
    this.resumed = resumed;
    this.section = { number: undefined, hasGap: true, ...resumed, line: 0 };
  }

  read(tokens: readonly Token[]): void {
    for (const [index, token] of tokens.entries()) {
      const { type, level, nesting } = token;
      if (level === 0 && nesting >= 0) this.startTopBlock(token, tokens[index - 1]);
      if (type === 'paragraph_open') this.addParagraph(tokens[index + 1].content, token, tokens[index - 1]);
      else if (type === 'heading_open') this.addHeading(tokens[index + 1].content, token);
      else if (type === 'math' || (type === 'fence' && token.info.trim() === 'math')) this.addMath(token);
      else if (type === 'verbatim') this.add({ kind: 'verbatim', text: token.content.trimEnd() }, ...linesOf(token));
      else if (type === 'footnote_open')
        this.open({ kind: 'item', depth: 0, number: undefined, delimiter: '', label: token.info }, token);
      else if (type === 'fence' || type === 'code_block') this.addCode(token);
      else if (type === 'table')
        this.add({ kind: 'table', hasHead: true, ...token.meta } as Content, ...linesOf(token));
      else if (type === 'hr') this.addLine({ kind: 'rule' }, linesOf(token)[0]);
      else if (type === 'html_block') this.addHtml(token);
      else if (type === 'reference_definition') this.addDefinition(token);
      else if (type === 'blockquote_open') this.open({ kind: 'quote' }, token);
      else if (type === 'list_item_open') this.openItem(token);
      else if (/^(?:blockquote|list_item|footnote)_close$/.test(type)) this.close();
      else if (type.endsWith('list_open')) this.lists.push({});
      else if (type.endsWith('list_close')) this.lists.pop();
    }
  }

  private startTopBlock(token: Token, before: Token | undefined): void {
    const [line] = linesOf(token);
    this.topLine = line;
    // A paragraph directly below a definition can still turn out to be its title, so the two are one section.
    const mayBeTitle = before?.type === 'reference_definition' && linesOf(before)[1] === line;
    if (line > 0 && !(mayBeTitle && token.type === 'paragraph_open'))
      this.section = { line, number: undefined, hasGap: true };
  }

  private openItem(token: Token): void {
    const [line] = linesOf(token);
    const list = this.lists[this.lists.length - 1];
    const written = token.info === '' ? undefined : Number(token.info);
    // An item keeps its number, unless its author numbers them all alike.
    const counted = written !== undefined && written === list.written ? (list.shown as number) + 1 : written;
    const number = line === 0 && token.level === 1 ? (this.resumed?.number ?? counted) : counted;
    Object.assign(list, { written, shown: number });
    if (token.level === 1 && line > 0) this.section = { line, number, hasGap: this.hasGapAt(line) };
    this.open({ kind: 'item', depth: this.lists.length - 1, number, delimiter: token.markup }, token);
  }

  private open(container: Container, token: Token): void {
    this.containers = [...this.containers, container];
    this.openers.push(token);
  }

  private close(): void {
    // An empty container still shows its marker.
    const [, end] = linesOf(this.openers[this.openers.length - 1]);
    if (this.continued < this.containers.length) this.add({ kind: 'paragraph', text: '' }, end - 0.5, end);
    this.containers = this.containers.slice(0, -1);
    this.openers.pop();
    this.continued = this.containers.length;
  }

  private addParagraph(text: string, token: Token, before: Token | undefined): void {
    const [start, end] = linesOf(token);
    const container = before === this.openers.at(-1) ? this.containers.at(-1) : undefined;
    const [prefix = '', word = ''] = (container && (container.kind === 'item' ? CHECKBOX : ALERT).exec(text)) ?? [];
    const paragraph = { kind: 'paragraph', text: text.slice(prefix.length) } as const;
    if (prefix && container?.kind === 'quote') {
      container.alert = word.toLowerCase() as Alert;
      this.add({ kind: 'alert', alert: container.alert }, start, end);
      if (paragraph.text !== '') this.add(paragraph, start + 1, end, false);
      return;
    }
    if (prefix && container?.kind === 'item') container.isChecked = word !== ' ';
    // An anchor alone, as in `<a name="top"></a>`, leaves no blank line.
    if (!text.startsWith('<a ') || showsAnything(text)) this.add(paragraph, start, end);
  }

  private addHeading(text: string, token: Token): void {
    const [start, end] = linesOf(token);
    this.add({ kind: 'heading', text, level: Number(token.tag[1]) }, start, end - 1);
  }

  private addMath(token: Token): void {
    const { type, content, markup } = token;
    const [, dollars, brackets, environment] =
      /^(?:\$\$((?:(?!\$\$).)*)\$\$|\\\[((?:(?!\\\]).)*)\\\]|(\\begin.*\\end\{\S+\}))$/s.exec(content.trim()) ?? [];
    const [start, end] = linesOf(token);
    const isFence = type === 'fence';
    const isClosed = isFence && end - start > content.split('\n').length;
    const source = isFence ? `${markup}math\n${content}${isClosed ? markup : ''}` : content;
    this.add(
      {
        kind: 'math',
        source: source.trim(),
        tex: isFence ? (isClosed ? content : undefined) : (dollars ?? brackets ?? environment),
      },
      start,
      end,
    );
  }

  /** Its parts are finished together, and lie within its first line. */
  private addHtml(token: Token): void {
    const [start, end] = linesOf(token);
    const [outer, parts] = [this.containers, htmlParts(token.content)];
    for (const [index, { content, containers }] of parts.entries()) {
      const before = parts[index - 1]?.containers ?? [];
      const shared = containers.filter((container, depth) => container === before[depth]).length;
      this.add(content, start, end);
      const part = this.parts.pop() as Part;
      this.parts.push({
        ...part,
        position: start + index * HTML_STEP,
        containers: [...outer, ...containers],
        ...(index > 0 && {
          continued: outer.length + shared,
          hasGap: containers.at(-1)?.kind !== 'item' || before.length === 0,
        }),
      });
    }
  }

  /** A definition shows nothing, as a rule. So it neither starts a container nor has to. */
  private addDefinition(token: Token): void {
    const { continued } = this;
    this.add({ kind: 'definition', label: token.meta?.label as string }, ...linesOf(token));
    this.continued = continued;
  }

  private addCode(token: Token): void {
    const [start, end] = linesOf(token);
    const isFenced = token.type === 'fence';
    const [firstLine, texts] = [start + Number(isFenced), token.content.split('\n').slice(0, -1)];
    const edge = { fence: token.markup || '```', info: token.info.trim() };
    this.add({ kind: 'codeStart', ...edge }, start - 0.25, start);
    const code = { info: edge.info, lines: texts };
    for (const index of texts.keys()) {
      // Only all its lines tell how many fences are open inside a fence of Markdown.
      const keptLine = token.meta?.nests ? firstLine + index : firstLine;
      this.addLine({ kind: 'codeLine', code, index, keptLine }, firstLine + index, false);
    }
    // Indented code goes on after blank lines, so only some other text ends it.
    let endLine = firstLine + texts.length < end ? end - 1 : end;
    while (!isFenced && BLANK_LINE.test(this.lines[endLine] ?? 'the end')) endLine++;
    this.add({ kind: 'codeEnd', ...edge }, end - 0.5, endLine, false);
  }

  /** Adds a part that is finished with its one line. */
  private addLine(content: Content, line: number, mayHaveGap = true): void {
    this.add(content, line, line, mayHaveGap);
  }

  private add(content: Content, position: number, endLine: number, mayHaveGap = true): void {
    const { containers, continued, section } = this;
    const line = continued < containers.length ? linesOf(this.openers[continued])[0] : Math.ceil(position);
    const hasGap = mayHaveGap && (line === section.line ? section.hasGap : this.hasGapAt(line));
    this.parts.push({ content, position, endLine, containers, continued, hasGap, section });
    this.continued = containers.length;
  }

  /** Blocks at the top level always stand apart. Inside a list or quote, they do where the source has a blank line. */
  private hasGapAt(line: number): boolean {
    return line === this.topLine || BLANK_LINE.test(this.lines[line - 1]);
  }
}

/**
 * Parses `source`, each of whose lines ends in a line feed. For the rest of a longer text, `resumed` is the section
 * that it starts with, and `known` has the references so far.
 */
export function partsOf(source: string, resumed?: Section, known: References | null = null): Document {
  const references: References = Object.create(known);
  const lines = source.split('\n').slice(0, -1);
  const reader = new PartReader(lines, resumed);
  reader.read(parseBlocks(source, references));
  return { parts: reader.parts, references, lines };
}
