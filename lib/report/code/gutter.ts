import { type Line, prefixed } from '../../core/block/layout';
import type { Canvas } from '../../core/text/canvas';
import { glyphsOn, inRole } from '../layout';

/** With less room than this for source, the gutter and the ellipses give way. */
export const NARROWEST_ROW = 10;

/** The line numbers at the left of a frame and of its fixes. */
export class Gutter {
  /** The columns that are left beside it. */
  readonly room: number;
  readonly isShown: boolean;
  private readonly digits: number;
  private readonly canvas: Canvas;

  constructor(highestNumber: number, isWanted: boolean, columns: number, canvas: Canvas) {
    this.digits = String(highestNumber).length;
    this.isShown = isWanted && columns - this.digits - 3 >= NARROWEST_ROW;
    this.room = columns - (this.isShown ? this.digits + 3 : 0);
    this.canvas = canvas;
  }

  /** `line` after a number, or after a blank of that width, and `side`. */
  before(line: Line, number: number | '' = '', side = glyphsOn(this.canvas).bar): Line {
    if (!this.isShown) return line;
    const { text, width } = inRole(`${String(number).padStart(this.digits)} ${side}`, 'muted', this.canvas);
    return prefixed({ text: `${text} `, width: width + 1 }, line);
  }
}
