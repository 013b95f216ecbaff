/**
 * Markdown that arrives in pieces. It keeps only the tail: the source from the start of the section that is not yet
 * all printed. Each part is drawn for good once no later text can change it.
 */
import type { Line } from '../../core/block/layout';
import type { Canvas } from '../../core/text/canvas';
import type { Page } from '../draw/page';
import type { Painter } from '../draw/painter';
import { LONGEST_HEADING } from '../parse/lines';
import type { References } from '../parse/parser';
import type { Part, Section } from '../parse/part-types';
import { type Document, partsOf } from '../parse/parts';
import { ended, fenceFrontMatter, mayBecomeFrontMatter, withLineFeeds } from '../parse/source';
import { ONLY_MARKS } from './open-marks';
import { settledStart } from './settled';
import { asFinished } from './unfinished';

/** With more labels than this waiting for their definitions, every later definition shows. */
const MOST_MISSED = 10_000;

const SHORTEST_ROW = 40;

const pageOf = (canvas: Canvas, references: References): Page => ({
  canvas,
  references,
  columns: canvas.target.columns,
});

/** One text that is still arriving. */
export class Feed {
  /** The whole lines of the tail, and the unfinished one after them. */
  private lines = '';
  private rest = '';
  private hasNewLines = false;
  /** The last piece ended in a carriage return, so a line feed may follow that is no further line. */
  private isAfterReturn = false;
  /** Whether the tail starts where the text does, and so may be front matter. */
  private isAtStart = true;
  /** How many parts of the tail have been printed. */
  private printed = 0;
  private section: Section | undefined;
  /** The characters that have come since `takeSettledRows`. */
  private growth = 0;
  private readonly known: References = Object.create(null);
  /** The labels that were printed as plain text, since they had no definition yet. */
  private readonly missed = new Set<string>();
  private readonly painter: Painter;

  /** `painter` may have drawn an earlier text, from which this one then stands apart. */
  constructor(painter: Painter) {
    this.painter = painter;
  }

  /** The characters that it holds. */
  get size(): number {
    return this.lines.length + this.rest.length;
  }

  /** Whether enough has come since `takeSettledRows` to fill another row. */
  get hasGrown(): boolean {
    return this.growth >= SHORTEST_ROW && this.size > LONGEST_HEADING;
  }

  push(piece: string): void {
    if (piece === '') return;
    this.growth += piece.length;
    const text = withLineFeeds(this.isAfterReturn ? piece.replace(/^\n/, '') : piece);
    const end = text.lastIndexOf('\n') + 1;
    this.isAfterReturn = piece.endsWith('\r');
    if (end > 0) {
      this.endLine(this.rest + text.slice(0, end));
      this.hasNewLines = true;
    }
    this.rest += text.slice(end);
  }

  private endLine(text: string): void {
    this.lines += text;
    this.rest = '';
  }

  private parse(source: string): Document {
    return partsOf(
      this.isAtStart ? fenceFrontMatter(source) : source,
      this.painter.look.guesses,
      this.section,
      this.known,
    );
  }

  /** Draws the parts that have been finished since the last call, and forgets their source. `isEnd` finishes all. */
  take(canvas: () => Canvas, isEnd: boolean): Line[] {
    if (isEnd) this.endLine(ended(this.rest));
    else if (!this.hasNewLines || (this.isAtStart && mayBecomeFrontMatter(this.lines))) return [];
    if (this.isAtStart) this.lines = fenceFrontMatter(this.lines);
    this.isAtStart = this.hasNewLines = false;

    const document = this.parse(this.lines);
    const waiting = document.parts.slice(this.printed);
    let open = isEnd ? -1 : waiting.findIndex(({ endLine }) => endLine >= document.lines.length);
    while (open > 0 && this.painter.waitsForCodeEnd(waiting[open - 1])) open--;
    const finished = open < 0 ? waiting : waiting.slice(0, open);
    if (finished.length === 0) return [];
    const drawn = this.drawForGood(finished, canvas(), document.references);
    this.printed += finished.length;
    this.forget(document);
    return drawn;
  }

  /** Draws for good the rows of a long unfinished paragraph that cannot change, and the parts before it. */
  takeSettledRows(canvas: Canvas): Line[] {
    this.growth = 0;
    const { guesses } = this.painter.look;
    // If a heading may have any length, a later line can change all of a paragraph.
    if (!guesses.has('longHeadings') || (this.isAtStart && mayBecomeFrontMatter(this.lines))) return [];
    const source = this.lines + ended(ONLY_MARKS.test(this.rest) ? '' : this.rest);
    const { parts, references, endsInHtml } = this.parse(source);
    const before = parts.slice(this.printed);
    const last = before.pop();
    // What follows a definition may yet be its title.
    if (
      last?.content.kind !== 'paragraph' ||
      last.content.syntax ||
      endsInHtml ||
      parts.at(-2)?.content.kind === 'definition'
    )
      return [];
    const text = settledStart(last.content.text, { references, guesses });
    if (text === '') return [];
    this.printed += before.length;
    return this.drawForGood(before, canvas, references).concat(
      this.painter.drawFullRows({ ...last, content: { kind: 'paragraph', text } }, pageOf(canvas, references)),
    );
  }

  /** Draws the parts that are not finished, as they look so far. */
  preview(canvas: Canvas, columns = canvas.target.columns): Line[] {
    const rest = ONLY_MARKS.test(this.rest) ? '' : this.rest.replace(/[\ud800-\udbff]$/, '');
    const source = this.lines + ended(rest);
    const whole = this.isAtStart && mayBecomeFrontMatter(this.lines) ? `${source}${source.slice(0, 3)}\n` : source;
    const { parts, references, lines } = this.parse(whole);
    const waiting = parts
      .slice(this.printed)
      .filter(({ content, endLine }) => !(content.kind === 'codeEnd' && endLine >= lines.length));
    if (waiting.length > 0) waiting.push(...asFinished(waiting.pop() as Part));
    return this.painter.forPreview().draw(waiting, { canvas, references, columns });
  }

  private drawForGood(parts: readonly Part[], canvas: Canvas, references: References): Line[] {
    return this.painter.draw(parts, {
      ...pageOf(canvas, this.noting(references)),
      showsDefinition: (label) => this.missed.size > MOST_MISSED || this.missed.delete(label),
    });
  }

  /** `references`, noting each label that is looked up in vain. */
  private noting(references: References): References {
    const get = (target: References, label: string): unknown => {
      if (!(label in target) && this.missed.size <= MOST_MISSED) this.missed.add(label);
      return target[label];
    };
    return new Proxy(references, { get });
  }

  /** Drops the source that is no longer needed, now that the first `printed` parts have been printed. */
  private forget({ parts, references, definitions, lines }: Document): void {
    const { content } = parts[this.printed - 1];
    const { section } = parts[this.printed] ?? parts[this.printed - 1];
    for (const [key, line] of definitions) if (line < section.line) this.known[key] = references[key];
    const kept = [...lines];
    if (content.kind === 'codeLine') {
      // The first line of an open code block keeps it open, and the last tells whether a blank line comes before the next part.
      this.printed -= kept.splice(content.keptLine + 1, content.line - content.keptLine - 1).length;
    }
    this.printed -= parts.findIndex((part) => part.section === section);
    this.lines = `${kept.slice(section.line).join('\n')}\n`;
    this.section = section;
  }
}
