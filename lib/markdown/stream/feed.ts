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
  /** The position in the tail of the last part that was printed. */
  private printed = -1;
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
    if (end > 0) [this.lines, this.rest, this.hasNewLines] = [this.lines + this.rest + text.slice(0, end), '', true];
    this.rest += text.slice(end);
  }

  /** Draws the parts that have been finished since the last call, and forgets their source. `isEnd` finishes all. */
  take(canvas: () => Canvas, isEnd: boolean): Line[] {
    if (isEnd) [this.lines, this.rest] = [this.lines + ended(this.rest), ''];
    else if (!this.hasNewLines || (this.isAtStart && mayBecomeFrontMatter(this.lines))) return [];
    if (this.isAtStart) this.lines = fenceFrontMatter(this.lines);
    this.isAtStart = this.hasNewLines = false;

    const document = partsOf(this.lines, this.section, this.known);
    const waiting = document.parts.filter(({ position }) => position > this.printed);
    let open = isEnd ? -1 : waiting.findIndex(({ endLine }) => endLine >= document.lines.length);
    // The program's highlighter gets a code block whole.
    if (this.painter.look.highlight) while (waiting[open - 1]?.content.kind === 'codeLine') open--;
    const finished = open < 0 ? waiting : waiting.slice(0, open);
    if (finished.length === 0) return [];
    const drawn = this.drawForGood(finished, canvas(), document.references);
    this.forget(document, finished[finished.length - 1], waiting[open]);
    return drawn;
  }

  /** Draws for good the rows of a long unfinished paragraph that cannot change, and the parts before it. */
  takeSettledRows(canvas: Canvas): Line[] {
    this.growth = 0;
    if (this.isAtStart && mayBecomeFrontMatter(this.lines)) return [];
    const source = this.lines + ended(ONLY_MARKS.test(this.rest) ? '' : this.rest);
    const { parts, references } = partsOf(this.isAtStart ? fenceFrontMatter(source) : source, this.section, this.known);
    const before = parts.filter(({ position }) => position > this.printed);
    const last = before.pop();
    // What follows a definition may yet be its title.
    if (last?.content.kind !== 'paragraph' || last.content.isHtml || parts.at(-2)?.content.kind === 'definition')
      return [];
    const text = settledStart(last.content.text, references);
    if (text === '') return [];
    this.printed = before.at(-1)?.position ?? this.printed;
    return this.drawForGood(before, canvas, references).concat(
      this.painter.drawFullRows({ ...last, content: { kind: 'paragraph', text } }, pageOf(canvas, references)),
    );
  }

  /** Draws the parts that are not finished, as they look so far. */
  preview(canvas: Canvas, columns = canvas.target.columns): Line[] {
    const rest = ONLY_MARKS.test(this.rest) ? '' : this.rest.replace(/[\ud800-\udbff]$/, '');
    const source = this.lines + ended(rest);
    const whole = this.isAtStart && mayBecomeFrontMatter(this.lines) ? `${source}${source.slice(0, 3)}\n` : source;
    const { parts, references, lines } = partsOf(
      this.isAtStart ? fenceFrontMatter(whole) : whole,
      this.section,
      this.known,
    );
    const waiting = parts.filter(
      ({ position, content, endLine }) =>
        position > this.printed && !(content.kind === 'codeEnd' && endLine >= lines.length),
    );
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

  /** Drops the source that is no longer needed, now that all up to `last` has been printed. */
  private forget({ parts, references, lines }: Document, last: Part, next: Part | undefined): void {
    const { section } = next ?? last;
    for (const { content, position } of parts)
      if (content.kind === 'definition' && position < section.line)
        this.known[content.label] = references[content.label];
    const kept = [...lines];
    // The first line of an open code block keeps it open, and the last tells whether a blank line comes before the next part.
    const dropped = last.content.kind === 'codeLine' ? Math.max(0, last.position - last.content.keptLine - 1) : 0;
    kept.splice(last.position - dropped, dropped);
    this.lines = `${kept.slice(section.line).join('\n')}\n`;
    this.printed = last.position - dropped - section.line;
    this.section = section;
  }
}
