/**
 * The margin in which a mark over several lines has its bracket. Each bracket has a lane of its own, so that nested
 * and crossing ones stay apart:
 *
 *     ╭   if (a) {
 *     │     run(1,
 *     │ ╭──────^
 *     │ │     2);
 *     │ ╰──────^ inner
 *     │   }
 *     ╰───^ outer
 */
import { type Line, prefixed } from '../../core/block/layout';
import type { Canvas } from '../../core/text/canvas';
import { styleText } from '../../core/text/render';
import type { Style } from '../../kernel/sgr/style';
import { glyphsOn } from '../layout';
import type { Range } from './marks';

/** The columns of one lane. */
export const LANE_WIDTH = 2;

/** The lanes of one frame, and which brackets are open in them as it is drawn from the top. */
export class Brackets {
  readonly width: number;
  private readonly lanes = new Map<Range, number>();
  private readonly open: (Range | undefined)[];
  private readonly styleOf: (range: Range) => Style;
  private readonly canvas: Canvas;

  /** A range that finds none of `mostLanes` free gets no bracket. */
  constructor(ranges: readonly Range[], mostLanes: number, styleOf: (range: Range) => Style, canvas: Canvas) {
    const busyUntil: number[] = [];
    const long = ranges.filter(({ firstLine, lastLine }) => lastLine > firstLine);
    for (const range of long.sort((first, second) => first.start - second.start || second.end - first.end)) {
      // It goes to the right of all that are open, so that a nested bracket lies inside.
      const inner = busyUntil.findLastIndex((line) => line >= range.firstLine) + 1;
      const lane = inner < mostLanes ? inner : busyUntil.findIndex((line) => line < range.firstLine);
      if (lane < 0) continue;
      busyUntil[lane] = range.lastLine;
      this.lanes.set(range, lane);
    }
    this.open = busyUntil.map(() => undefined);
    this.width = LANE_WIDTH * busyUntil.length;
    this.styleOf = styleOf;
    this.canvas = canvas;
  }

  has(range: Range): boolean {
    return this.lanes.has(range);
  }

  /** `line` after the margin. The brackets of `opening` start in this row. */
  before(line: Line, opening: readonly Range[] = []): Line {
    if (this.width === 0) return line;
    const { bar, top } = glyphsOn(this.canvas);
    for (const range of opening) this.open[this.lanes.get(range) as number] = range;
    const text = this.open.map((range) =>
      range ? `${this.paint(opening.includes(range) ? top : bar, range)} ` : '  ',
    );
    return prefixed({ text: text.join(''), width: this.width }, line);
  }

  /** The row in which a bracket turns and runs to `column` of the source. It stops just before that. */
  turn(range: Range, edge: 'top' | 'bottom', column: number): Line {
    const glyphs = glyphsOn(this.canvas);
    const turningLane = this.lanes.get(range) as number;
    const lanes = this.open.map((other, lane) => {
      const rest = lane < turningLane ? ' ' : this.paint(glyphs.dash, range);
      if (lane === turningLane) return this.paint(glyphs[edge], range) + rest;
      return (other ? this.paint(glyphs.bar, other) : rest) + rest;
    });
    this.open[turningLane] = edge === 'top' ? range : undefined;
    return { text: lanes.join('') + this.paint(glyphs.dash.repeat(column), range), width: this.width + column };
  }

  private paint(text: string, range: Range): string {
    return styleText(text, this.styleOf(range), this.canvas);
  }
}
