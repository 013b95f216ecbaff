/** The rows that `diff` and `patch` both draw: line numbers, a sign and a text. */
import { styleLine } from '../../core/block/block';
import { type Line, prefixed } from '../../core/block/layout';
import type { RunsOf } from '../../core/highlight/highlight';
import { roleStyle } from '../../core/sgr/roles';
import type { Canvas } from '../../core/text/canvas';
import { strip } from '../../kernel/escapes/strip';
import { glyphsOn, inRole, linesOf } from '../layout';
import { drawChange, drawUnchanged, signedLines, signOf } from './changed-lines';
import type { Change } from './changes';
import { firstDifference } from './invisible';
import { allowsTint, runsIn, type SyntaxOptions } from './syntax';

/** One row before it is wrapped: its line numbers from 1, where 0 is none, its marks and its drawn text. */
type Row = readonly [before: number, after: number, marks: string, text: string];

/** With less room than this for text, the line numbers give way. */
const NARROWEST_TEXT = 12;
const TINTS = { '-': 'removedLine', '+': 'addedLine' } as const;

/** Gathers the rows of one text or file, and draws them. */
export class Rows {
  /** A string is a remark on lines that are left out. */
  private readonly rows: (Row | string)[] = [];
  private readonly canvas: Canvas;
  private readonly syntax: SyntaxOptions | undefined;
  private readonly isTinted: boolean;
  private sides: readonly (readonly string[])[] = [];
  private firstNumbers: readonly (number | undefined)[] = [];
  private runs: readonly RunsOf[] = [];

  /** With `syntax`, the lines have syntax colours. */
  constructor(canvas: Canvas, syntax: SyntaxOptions | undefined) {
    this.canvas = canvas;
    this.syntax = canvas.level > 0 ? syntax : undefined;
    this.isTinted = syntax !== undefined && allowsTint(canvas);
  }

  /** Sets the lines that the next rows come from, each with its line break, and the number of each side's first. */
  useSides(sides: readonly (readonly string[])[], firstNumbers: readonly (number | undefined)[]): void {
    const { syntax } = this;
    this.sides = sides;
    this.firstNumbers = firstNumbers;
    this.runs = syntax ? sides.map((lines) => runsIn(lines, syntax)) : [];
  }

  /** Adds a line that both sides have, by its index in each. */
  addUnchanged(before: number, after: number): void {
    const text = drawUnchanged(this.sides[1][after], this.canvas, this.runs[1]?.(after));
    this.rows.push([this.numberOf(0, before), this.numberOf(1, after), ' ', text]);
  }

  addChange({ beforeStart, beforeEnd, afterStart, afterEnd }: Change): void {
    const starts = [beforeStart, afterStart];
    const sides = [this.sides[0].slice(beforeStart, beforeEnd), this.sides[1].slice(afterStart, afterEnd)];
    const drawn = drawChange(
      sides,
      this.canvas,
      this.isTinted ? (side, line) => this.runs[side](starts[side] + line) : undefined,
    );
    for (const [side, texts] of drawn.entries()) {
      for (const [line, text] of texts.entries()) {
        const number = this.numberOf(side, starts[side] + line);
        this.rows.push(side === 0 ? [number, 0, '-', text] : [0, number, '+', text]);
      }
      if (sides[side].at(-1)?.endsWith('\n') === false) this.addRemark('no line break at the end');
    }
    // What stands for an unseen character may be in the other text as it is.
    const [old, fresh] = sides.map((lines) => lines.join(''));
    const mayReadAlike = /[\\·→␍]/.test(old + fresh) && old.endsWith('\n') === fresh.endsWith('\n') && old !== fresh;
    if (mayReadAlike && strip(drawn[0].join('\n')) === strip(drawn[1].join('\n')))
      this.addRemark(firstDifference(old, fresh));
  }

  /** Adds a line of a merge, by its `index` in the first side. It has no one counterpart, so no words are marked. */
  addMerged(index: number, marks: string, numbers: readonly [before: number, after: number]): void {
    const line = this.sides[0][index];
    const runs = this.runs[0]?.(index);
    const sign = signOf(marks);
    const [drawn] =
      sign === ' '
        ? [drawUnchanged(line, this.canvas, runs)]
        : drawChange(
            sign === '-' ? [[line], []] : [[], [line]],
            this.canvas,
            this.isTinted && runs ? () => runs : undefined,
          ).flat();
    this.rows.push([...numbers, marks, drawn]);
  }

  /** Adds the row that stands for lines which are left out. */
  addFold(text: string): void {
    this.rows.push(text);
  }

  addRemark(text: string): void {
    this.rows.push([0, 0, ' ', inRole(`\\ ${text}`, 'muted', this.canvas).text]);
  }

  /** The lines of all rows, with line numbers of `digits`, or with none for 0. */
  draw(digits: number, columns: number): Line[] {
    const { canvas } = this;
    const { bar, fold } = glyphsOn(canvas);
    const hasNumbers = digits > 0 && columns - 2 * digits - 6 >= NARROWEST_TEXT;
    const gutterOf = (before: number, after: number, side: string): Line =>
      inRole(
        hasNumbers ? `${String(before || '').padStart(digits)} ${String(after || '').padStart(digits)} ${side} ` : '',
        'muted',
        canvas,
      );
    const rest = gutterOf(0, 0, bar);
    return this.rows.flatMap((row) => {
      if (typeof row === 'string') {
        const gutter = hasNumbers ? `${' '.repeat(2 * digits + 2)}${fold}` : '';
        const text = row === '' ? gutter || fold : `${gutter}${gutter && ' '}  ${row}`;
        return linesOf(text, columns, canvas).map((line) => styleLine(line, roleStyle('muted'), canvas));
      }
      const [before, after, marks, text] = row;
      const sign = signOf(marks);
      return signedLines(marks, text, columns - rest.width, canvas).map((line, index) => {
        const tinted = this.isTinted && sign !== ' ' ? styleLine(line, roleStyle(TINTS[sign]), canvas) : line;
        return prefixed(index === 0 ? gutterOf(before, after, bar) : rest, tinted);
      });
    });
  }

  private numberOf(side: number, index: number): number {
    const first = this.firstNumbers[side];
    return first === undefined ? 0 : first + index;
  }
}
