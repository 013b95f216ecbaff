/** The labels before lines of output that are written at once, as in `web/build │ compiling`. */
import { padText } from '../../core/columns/cut';
import { textWidth } from '../../core/columns/width';
import { strip } from '../../kernel/escapes/strip';
import { shortLabel } from '../label';
import { asText, hanging } from '../tasks/lasting-lines';
import { pathOf, type TaskNode } from '../tasks/node';
import { drawOutput, type Look, paint } from '../tasks/rows';

const PREFIX_ROLES = ['prefix1', 'prefix2', 'prefix3', 'prefix4'] as const;
/** The columns between a label and its line. */
const SEPARATOR_WIDTH = ' | '.length;

/** The column of labels of one set of tasks. */
export class Prefixes {
  private readonly fixedWidth: number | undefined;
  private readonly colors = new WeakMap<TaskNode, number>();
  private colorsGiven = 0;
  private widest = 0;

  constructor(fixedWidth: number | undefined) {
    this.fixedWidth = fixedWidth;
  }

  /** Makes room for the label of `node`, so that the column need not move when its first line comes. */
  reserve(node: TaskNode): void {
    this.widest = Math.max(this.widest, textWidth(pathOf(node)));
  }

  /** The columns before a line's text. Labels take a third of a row at most, or half if their `width` is given. */
  gutterWidth(columns: number, width = this.fixedWidth): number {
    const most = Math.max(1, Math.floor(columns / (width ? 2 : 3)));
    return Math.min(width ?? this.widest, most) + SEPARATOR_WIDTH;
  }

  /** Finished lines of a task's output, each row after the task's label. */
  draw(node: TaskNode, lines: string, width: number | undefined, { glyphs, canvas }: Look): string {
    const { columns } = canvas.target;
    this.reserve(node);
    if (!this.colors.has(node)) this.colors.set(node, this.colorsGiven++ % PREFIX_ROLES.length);
    const gutter = this.gutterWidth(columns, width);
    const room = gutter - SEPARATOR_WIDTH;
    const label = padText(shortLabel(strip(pathOf(node)), room, glyphs), room, 'end');
    const prefix = `${paint(`${label} ${glyphs.gutter}`, PREFIX_ROLES[this.colors.get(node) as number], canvas)} `;
    return asText(
      hanging(drawOutput(lines.replace(/\n$/, ''), canvas).split('\n'), prefix, prefix, gutter, canvas.target),
    );
  }
}
