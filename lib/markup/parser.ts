import { LAYER_TAGS } from '../core/sgr/tags';
import { quote } from '../kernel/base/errors';
import { EVERY_SGR } from '../kernel/sgr/codes';
import type { Aliases } from './aliases';
import { Outline } from './outline';
import { applyPatterns, type Pattern } from './patterns';
import { type Delimiters, HOLE, literally, splitHoles } from './source';
import type { Element } from './tree';

export interface Grammar {
  readonly delimiters: Delimiters;
  readonly aliases: Aliases;
  readonly patterns: readonly Pattern[];
}

/** Far more than any spec needs. The bound keeps the search for a tag's end short. */
const LONGEST_TAG = 512;

export class Parser {
  private readonly grammar: Grammar;
  private readonly source: string;
  private readonly hasHoles: boolean;
  private readonly outline = new Outline();
  /** Text that has been read and is not yet in the outline. */
  private text = '';
  /** Where the token in hand starts. */
  private position = 0;
  /** For each open block, how many plain opening delimiters in it await their closing one. */
  private readonly plainOpens = [0];

  constructor(grammar: Grammar, source: string, hasHoles: boolean) {
    this.grammar = grammar;
    this.source = source;
    this.hasHoles = hasHoles;
  }

  parse(): Element {
    try {
      this.readTokens();
      return this.outline.tree();
    } catch (error) {
      const lines = this.source.slice(0, this.position).split('\n');
      const place = { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
      const message = `Markup at line ${place.line}, column ${place.column}: ${(error as Error).message}`;
      throw Object.assign(new ((error as Error).constructor as ErrorConstructor)(message), place);
    }
  }

  private readTokens(): void {
    const { delimiters } = this.grammar;
    const [open, close] = delimiters.map(literally);
    const tag = String.raw`(?:\([\d ,.]{0,40}\)|(?!${open}|${close})\S){0,${LONGEST_TAG}}`;
    const tokens = new RegExp(String.raw`(\\+)|${open}(${tag})(?:(${close}|[ \t]|(?=\s))|)|${close}`, 'g');

    let copied = 0;
    for (let token = tokens.exec(this.source); token; token = tokens.exec(this.source)) {
      const [whole, backslashes, name, ending] = token;
      this.text += this.source.slice(copied, token.index);
      this.position = token.index;
      if (backslashes) tokens.lastIndex += this.readBackslashes(backslashes);
      else if (name === undefined) this.readClose();
      else if (name === '') this.readPlainOpen(whole, ending);
      else this.readTag(name, ending);
      copied = tokens.lastIndex;
    }
    this.text += this.source.slice(copied);
    this.flush();
    const block = this.outline.innermostBlock();
    if (!block) return;
    this.position = block.position;
    throw this.unclosed(block.tag);
  }

  /** Backslashes count only before a delimiter: each two are one, and one more escapes it. Returns what else it read. */
  private readBackslashes(run: string): number {
    const delimiter = this.grammar.delimiters.find((text) => this.source.startsWith(text, this.position + run.length));
    const escaped = delimiter && run.length % 2 === 1 ? delimiter : '';
    this.text += delimiter ? run.slice(0, run.length >> 1) + escaped : run;
    return escaped.length;
  }

  private readPlainOpen(whole: string, ending: string | undefined): void {
    this.text += whole;
    if (ending !== this.grammar.delimiters[1]) this.plainOpens[this.plainOpens.length - 1]++;
  }

  private readClose(): void {
    const depth = this.plainOpens.length - 1;
    if (depth === 0 || this.plainOpens[depth]-- > 0) {
      this.text += this.grammar.delimiters[1];
      return;
    }
    this.flush();
    this.plainOpens.pop();
    this.outline.endBlock();
  }

  private readTag(tag: string, ending: string | undefined): void {
    if (this.hasHoles && HOLE.test(tag)) {
      throw new SyntaxError('An interpolated value is data and cannot name a style; use ansi(text).color(spec)');
    }
    this.flush();
    const isPair = ending === this.grammar.delimiters[1];
    if (isPair && tag.startsWith('/')) {
      this.endPair(tag.slice(1));
      return;
    }
    const isOff = tag.startsWith('~');
    const named = this.grammar.aliases.lookOf(isOff ? tag.slice(1) : tag, isPair);
    const look = isOff ? { style: this.outline.without(named.style) } : named;
    if (ending === undefined) throw this.unclosed(tag);
    if (isPair && tag === 'reset') {
      this.outline.endGroups(EVERY_SGR);
      if (!this.outline.innermostBlock()) return;
    }
    this.outline.start(tag, look, isPair, this.position);
    if (!isPair) this.plainOpens.push(0);
  }

  /** A closing tag that matches no pair by name ends what its codes end, as `{/red}` does any colour. */
  private endPair(tag: string): void {
    if (this.outline.endPair(tag) || tag === '') return;
    this.outline.endGroups(LAYER_TAGS.get(tag)?.group ?? this.grammar.aliases.lookOf(tag, true).style.groups);
  }

  private unclosed(tag: string): SyntaxError {
    const [open, close] = this.grammar.delimiters;
    return new SyntaxError(
      `${quote(open + tag)} is never closed; add "${close}", or write "\\${open}" for the character`,
    );
  }

  private flush(): void {
    if (this.text === '') return;
    const leaves = this.hasHoles ? splitHoles : (text: string) => [text];
    this.outline.add(applyPatterns(this.text, this.grammar.patterns, leaves));
    this.text = '';
  }
}
