/** Turns the tokens of markdown-it into parts. */
import { footnoteKey } from './footnotes';
import { texOfBlock } from './formulas';
import type { Guesses } from './guesses';
import { HtmlReader, showsAnything } from './html-blocks';
import { isRawHtml } from './html-rule';
import { Outline } from './outline';
import { parseBlocks, type References, type Syntax, type Token } from './parser';
import type { Alert, Code, Container, Content, Part, Section } from './part-types';

/** A parsed text. */
export interface Document {
  readonly parts: readonly Part[];
  readonly references: References;
  /** The line of each definition, by its key in `references`. */
  readonly definitions: ReadonlyMap<string, number>;
  /** The lines of the source, each without its line feed. */
  readonly lines: readonly string[];
  /** Whether its last block stands in an HTML element that began before it. */
  readonly endsInHtml: boolean;
}

const CHECKBOX = /^\[([ xX])\](?:[ \t]+|$)/;
const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;
const BLANK_LINE = /^[\s>]*$/;
/** The tags that people indent, also after a blank line. */
const INDENTED_HTML = /^\s*<\/?(?:t[rdh]|thead|tbody|tfoot|table|li|[ou]l)[\s>]/i;

/** The numbers of a list's last item: that in the source, and that which it shows. */
interface Numbering {
  written?: number;
  shown?: number;
}

/** The whole text, or a quote, an item or a footnote of Markdown. The HTML elements in it end with it. */
interface Scope {
  readonly opener: Token | undefined;
  readonly html: HtmlReader;
}

const linesOf = (token: Token): [start: number, end: number] => token.map as [number, number];

class PartReader {
  readonly outline = new Outline();
  readonly definitions = new Map<string, number>();
  endsInHtml = false;
  private readonly lines: readonly string[];
  private readonly htmlSyntax: Syntax;
  private readonly scopes: Scope[] = [];
  private readonly lists: Numbering[] = [];
  private section: Section;
  /** The first line of the block or list that is open at the top level. */
  private topLine = 0;
  /** The lines of the HTML that is being read. Its start is missing once it has given a part. */
  private htmlLines: { start?: number; end: number } = { end: 0 };
  private readonly resumed: Section | undefined;

  constructor(lines: readonly string[], guesses: Guesses, resumed: Section | undefined) {
    this.lines = lines;
    this.htmlSyntax = guesses.has('markdownInHtml') ? 'mixed' : 'html';
    this.resumed = resumed;
    this.section = { number: undefined, hasGap: true, ...resumed, line: 0 };
    this.startScope(this.outline, undefined);
  }

  private get scope(): Scope {
    return this.scopes[this.scopes.length - 1];
  }

  read(tokens: readonly Token[]): void {
    for (const [index, token] of tokens.entries()) {
      const { type, level, nesting } = token;
      if (level === 0 && nesting >= 0) this.startTopBlock(token, tokens[index - 1]);
      if (type === 'paragraph_open') this.addParagraph(tokens[index + 1].content, token, tokens[index - 1]);
      else if (type === 'heading_open') this.addHeading(tokens[index + 1].content, token);
      else if (type === 'math')
        this.add(
          { kind: 'math', source: token.content.trim(), tex: texOfBlock(token.content.trim()) },
          ...linesOf(token),
        );
      else if (type === 'verbatim' || (type === 'html_block' && isRawHtml(token.content)))
        this.add({ kind: 'verbatim', text: token.content.trimEnd() }, ...linesOf(token));
      else if (type === 'footnote_open') this.openFootnote(token);
      else if (type === 'fence') this.addFence(token);
      else if (type === 'code_block') this.addIndented(token);
      else if (type === 'table')
        this.add({ kind: 'table', hasHead: true, ...token.meta } as Content, ...linesOf(token));
      else if (type === 'hr') this.add({ kind: 'rule' }, linesOf(token)[0], linesOf(token)[0]);
      else if (type === 'html_block') this.addHtml(token.content, this.htmlSyntax, ...linesOf(token));
      else if (type === 'reference_definition') this.addDefinition(token);
      else if (type === 'blockquote_open') this.open({ kind: 'quote' }, token);
      else if (type === 'list_item_open') this.openItem(token);
      else if (type === 'blockquote_close' || type === 'list_item_close' || type === 'footnote_close') this.close();
      else if (type.endsWith('list_open')) this.lists.push({});
      else if (type.endsWith('list_close')) this.lists.pop();
    }
    this.endHtml(this.lines.length);
  }

  private startTopBlock(token: Token, before: Token | undefined): void {
    const [line] = linesOf(token);
    this.topLine = line;
    this.endsInHtml = this.scope.html.isOpen;
    // A paragraph directly below a definition can still turn out to be its title, so the two are one section.
    const mayBeTitle = before?.type === 'reference_definition' && linesOf(before)[1] === line;
    if (line > 0 && !this.endsInHtml && !(mayBeTitle && token.type === 'paragraph_open'))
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
    if (token.level === 1 && line > 0 && !this.scope.html.isOpen)
      this.section = { line, number, hasGap: this.hasGapAt(line) };
    this.open({ kind: 'item', depth: this.lists.length - 1, number, delimiter: token.markup }, token);
  }

  private openFootnote(token: Token): void {
    this.definitions.set(footnoteKey(token.info), linesOf(token)[0]);
    this.open({ kind: 'item', depth: 0, number: undefined, delimiter: '', label: token.info }, token);
  }

  private open(container: Container, token: Token): void {
    const { outline } = this.scope.html;
    outline.open(container);
    this.startScope(outline, token);
  }

  private startScope(outline: Outline, opener: Token | undefined): void {
    this.scopes.push({ opener, html: new HtmlReader(outline, this.addFromHtml) });
  }

  private close(): void {
    const { opener, html } = this.scope;
    const [start, end] = linesOf(opener as Token);
    this.endHtml(end);
    // An empty container still shows its marker.
    if (html.outline.continued < html.floor) this.add({ kind: 'paragraph', text: '' }, start, end);
    html.outline.closeTo(html.floor - 1);
    this.scopes.pop();
  }

  private addParagraph(text: string, token: Token, before: Token | undefined): void {
    const [start, end] = linesOf(token);
    const { opener, html } = this.scope;
    const container = before === opener ? html.outline.containers.at(-1) : undefined;
    const [prefix = '', word = ''] = (container && (container.kind === 'item' ? CHECKBOX : ALERT).exec(text)) ?? [];
    const paragraph = { kind: 'paragraph', text: text.slice(prefix.length) } as const;
    if (prefix && container?.kind === 'quote') {
      container.alert = word.toLowerCase() as Alert;
      this.add({ kind: 'alert', alert: container.alert }, start, end);
      if (paragraph.text !== '') this.add(paragraph, undefined, end);
      return;
    }
    if (prefix && container?.kind === 'item') container.isChecked = word !== ' ';
    if (html.concerns(text)) this.addHtml(text, 'mixed', start, end);
    // An anchor alone, as in `<a name="top"></a>`, leaves no blank line.
    else if (!text.startsWith('<a ') || showsAnything(text)) this.add(paragraph, start, end);
  }

  private addHeading(text: string, token: Token): void {
    const [start, end] = linesOf(token);
    this.add({ kind: 'heading', text, level: Number(token.tag[1]) }, start, end - 1);
  }

  private addHtml(source: string, syntax: Syntax, start: number, end: number): void {
    this.htmlLines = { start, end };
    this.scope.html.read(source, syntax);
  }

  private endHtml(end: number): void {
    this.htmlLines = { end };
    this.scope.html.end();
  }

  /** The parts of one block of HTML are finished together. They stand apart, except within an item. */
  private readonly addFromHtml = (content: Content): void => {
    const { start, end } = this.htmlLines;
    const { outline, floor } = this.scope.html;
    const { containers, continued } = outline;
    const staysInItem =
      continued > floor && continued === containers.length && containers[continued - 1].kind === 'item';
    this.add(content, start, end, !staysInItem);
    this.htmlLines = { end };
  };

  private addDefinition(token: Token): void {
    const label = token.meta?.label as string;
    if (!this.definitions.has(label)) this.definitions.set(label, linesOf(token)[0]);
    this.add({ kind: 'definition', label }, ...linesOf(token));
  }

  private addFence(token: Token): void {
    const { markup: fence, content } = token;
    const [start, end] = linesOf(token);
    const lines = content.split('\n').slice(0, -1);
    const code = { fence, info: token.info.trim(), lines, isClosed: start + 1 + lines.length < end };
    if (code.info !== 'math') {
      this.addCode(code, token, start + 1, code.isClosed ? end - 1 : end);
      return;
    }
    const source = `${fence}math\n${content}${code.isClosed ? fence : ''}`.trim();
    this.add({ kind: 'math', source, tex: code.isClosed ? content : undefined }, start, end);
  }

  private addIndented(token: Token): void {
    const { content } = token;
    const [start, end] = linesOf(token);
    // It goes on after blank lines, so only some other text ends it.
    let endLine = end;
    while (BLANK_LINE.test(this.lines[endLine] ?? 'the end')) endLine++;
    if (this.htmlSyntax === 'mixed' && this.scope.html.isOpen && INDENTED_HTML.test(content))
      this.addHtml(content, 'mixed', start, endLine);
    else
      this.addCode(
        { fence: '```', info: '', lines: content.split('\n').slice(0, -1), isClosed: false },
        token,
        start,
        endLine,
      );
  }

  private addCode(code: Code, token: Token, firstLine: number, endLine: number): void {
    const [start] = linesOf(token);
    this.add({ kind: 'codeStart', code }, start, start);
    for (const index of code.lines.keys()) {
      const line = firstLine + index;
      // Only all its lines tell how many fences are open inside a fence of Markdown.
      this.add(
        { kind: 'codeLine', code, index, line, keptLine: token.meta?.nests ? line : firstLine },
        undefined,
        line,
      );
    }
    this.add({ kind: 'codeEnd', code }, undefined, endLine);
  }

  /** Adds a part that starts a block on the line `start`. Without that line, it has a gap only if `isApart`. */
  private add(content: Content, start: number | undefined, endLine: number, isApart = false): void {
    const { outline } = this.scope.html;
    const starting = outline.containers[outline.continued];
    const isTight = outline !== this.outline || (starting?.kind === 'item' && starting.isTight);
    outline.add(content, endLine, !isTight && (start === undefined ? isApart : this.hasGapBefore(start)), this.section);
  }

  private hasGapBefore(start: number): boolean {
    const { section } = this;
    const { continued } = this.outline;
    const starting = this.scopes.find(({ html }) => html.floor > continued);
    const line = starting ? linesOf(starting.opener as Token)[0] : start;
    return line === section.line ? section.hasGap : this.hasGapAt(line);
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
export function partsOf(
  source: string,
  guesses: Guesses,
  resumed?: Section,
  known: References | null = null,
): Document {
  const references: References = Object.create(known);
  const lines = source.split('\n').slice(0, -1);
  const reader = new PartReader(lines, guesses, resumed);
  reader.read(parseBlocks(source, { references, guesses }));
  const { outline, definitions, endsInHtml } = reader;
  return { parts: outline.parts, references, definitions, lines, endsInHtml };
}
