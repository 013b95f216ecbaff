/** The rows of a frame of tasks, and the parts that lasting lines share with them. */
import { bytesOf, durationOf } from '../../core/base/units';
import { padText } from '../../core/columns/cut';
import { textWidth } from '../../core/columns/width';
import type { Roles } from '../../core/sgr/role-types';
import { roleStyle } from '../../core/sgr/roles';
import type { Canvas } from '../../core/text/canvas';
import { draw, styleText } from '../../core/text/render';
import { PLAIN } from '../../kernel/sgr/style';
import { Span } from '../../kernel/text/span';
import { barOf, barTotal, countOf, NARROWEST_BAR, percentOf, timeLeftOf } from '../figures';
import { frameAt, type Glyphs } from '../glyphs';
import { shortLabel } from '../label';
import type { Shown } from './forest';
import { elapsedOf, type TaskNode } from './node';

/** What rows are drawn with. */
export interface Look {
  readonly canvas: Canvas;
  readonly glyphs: Glyphs;
}

const WIDEST_BAR = 20;
/** A detail that would be cut to less says nothing. */
const NARROWEST_DETAIL = 6;
/** The columns between the parts of a row. */
export const GAP = 2;
/** The parts of a row in the order in which they give way. The percentage or the count always stays. */
const PARTS = ['rate', 'sizes', 'timeLeft', 'bar'] as const;
type Part = (typeof PARTS)[number];
const MARK_ROLES = {
  pending: 'taskPending',
  running: 'spinner',
  done: 'taskDone',
  failed: 'taskFailed',
  stopped: 'taskStopped',
  skipped: 'taskSkipped',
  warned: 'taskWarned',
  info: 'info',
} as const;

/** A text of our own in a role. */
export function paint(text: string, role: keyof Roles, canvas: Canvas): string {
  return styleText(text, roleStyle(role), canvas);
}

/** Replayed output, with its styles lowered and only its safe links kept. */
export function drawOutput(lines: string, canvas: Canvas): string {
  return draw(new Span(lines, PLAIN, false), canvas);
}

/** The columns of a spinner or mark with the space after it, which is also the indent of a step. */
export const markWidthOf = ({ spinner }: Glyphs): number => textWidth(spinner[0]) + 1;

/** The spinner or mark of a task, and a space. */
export function markOf(
  { state }: Pick<TaskNode, 'state'>,
  { glyphs: { spinner, marks }, canvas }: Look,
  now = 0,
): string {
  const mark = state === 'running' ? frameAt(spinner, now) : marks[state];
  return `${paint(mark, MARK_ROLES[state], canvas)} `;
}

function spaced(...parts: string[]): string {
  return parts.filter((part) => part !== '').join('  ');
}

/** How far a task is, in one figure: its percentage, or else its count. */
export function progressOf({ total: given, amount, isBytes }: TaskNode): string {
  const total = barTotal(amount, given);
  if (total !== undefined) return percentOf(amount, total);
  return isBytes ? bytesOf(amount) : amount > 0 ? countOf(amount) : '';
}

/** The figures of a row, and their usual width, which is reserved so that a bar does not change its length with each. */
function figuresOf(task: TaskNode, now: number, parts: readonly Part[]): { text: string; width: number } {
  const { amount, isBytes } = task;
  const total = barTotal(amount, task.total);
  const gained = amount - task.startAmount;
  const elapsed = now - task.startTime;
  let text = progressOf(task).padStart(total === undefined ? 0 : '100%'.length);
  let width = text.length;
  const add = (figure: string, usual: string): void => {
    text += figure;
    width += Math.max(figure.length, usual.length);
  };
  if (total !== undefined && parts.includes('timeLeft')) add(` ${timeLeftOf(amount, total, gained, elapsed)}`, '');
  if (total !== undefined && isBytes && parts.includes('sizes'))
    add(`  ${bytesOf(amount)}/${bytesOf(total)}`, '  10.0 MB/10.0 MB');
  if (isBytes && parts.includes('rate')) add(`  ${bytesOf((1000 * gained) / Math.max(1, elapsed))}/s`, '  10.0 MB/s');
  return { text, width };
}

/** What all rows of a frame share, so that they line up. */
interface RowLayout {
  readonly parts: readonly Part[];
  /** With the indent of a step. */
  readonly labelWidth: number;
  /** 0 where bars have given way. */
  readonly barWidth: number;
}

/** Drops parts until the labels fit whole. They are cut only when no part is left. */
function layOutRows(shown: readonly Shown[], step: number, columns: number, now: number): RowLayout {
  const running = shown.filter(({ node }) => node.state === 'running');
  const counting = running.map(({ node }) => node).filter((task) => progressOf(task) !== '');
  const widths = running.map(({ node, depth }) => ({ node, width: step * depth + textWidth(node.label) }));
  // A long label with no figures stands by itself, and costs the other rows nothing.
  const aligned = widths.filter(({ node, width }) => counting.includes(node) || 2 * width <= columns);
  const labelWidth = Math.max(0, ...aligned.map(({ width }) => width));
  for (let dropped = 0; ; dropped++) {
    const parts = PARTS.slice(dropped);
    const room = columns - GAP - Math.max(0, ...counting.map((task) => figuresOf(task, now, parts).width));
    if (parts.length === 0) return { parts, labelWidth: Math.max(1, Math.min(labelWidth, room)), barWidth: 0 };
    const hasBar = counting.some(({ amount, total }) => barTotal(amount, total) !== undefined);
    const barWidth = hasBar ? Math.min(WIDEST_BAR, room - labelWidth - 1) : 0;
    if (hasBar ? barWidth >= NARROWEST_BAR : labelWidth <= room) return { parts, labelWidth, barWidth };
  }
}

/** What follows the mark of a running task, which stands `indent` columns in and has `columns` from there. */
function runningText(
  task: TaskNode,
  { parts, labelWidth, barWidth }: RowLayout,
  indent: number,
  columns: number,
  now: number,
  { glyphs, canvas }: Look,
): string {
  const { amount, detail } = task;
  const total = barTotal(amount, task.total);
  const figures = figuresOf(task, now, parts).text;
  const bar =
    total === undefined || barWidth === 0 ? '' : `${paint(barOf(amount, total, barWidth, glyphs), 'bar', canvas)} `;
  const label = shortLabel(task.label, figures === '' ? columns : labelWidth - indent, glyphs);
  const text = spaced(padText(label, labelWidth - indent, 'end'), bar + paint(figures, 'muted', canvas));
  const hasRoom = textWidth(text) + GAP + Math.min(textWidth(detail), NARROWEST_DETAIL) <= columns;
  const showsDetail = detail !== '' && hasRoom && (figures === '' || parts.length === PARTS.length);
  return showsDetail ? spaced(text, detail) : figures === '' ? label : text;
}

/** The duration and the size in a task's lasting line. */
export function lastingFigures(task: TaskNode): string {
  const elapsed = elapsedOf(task);
  const hasDuration = task.state !== 'skipped' && task.state !== 'pending' && elapsed >= task.shortestDuration;
  return spaced(hasDuration ? durationOf(elapsed) : '', task.isBytes ? bytesOf(task.amount) : '');
}

/** What follows the mark in a task's lasting line: `label`, its figures and the first line of its note. */
export function endedLine(task: TaskNode, { canvas }: Look, label = task.label): string {
  if (task.state === 'pending') return paint(label, 'taskPending', canvas);
  const figures = lastingFigures(task);
  const note = task.note.split('\n', 1)[0].replaceAll('\t', ' ');
  return spaced(label, paint(figures, 'muted', canvas), note);
}

/** The rows of a frame. They may reach past `columns`, since they are cut afterwards. */
export function liveRows(shown: readonly Shown[], columns: number, look: Look, now: number): string[] {
  const step = markWidthOf(look.glyphs);
  const layout = layOutRows(shown, step, columns - step, now);
  return shown.flatMap(({ node, depth, output }) => {
    const indent = ' '.repeat(Math.min(step * depth, Math.floor(columns / 2)));
    const room = columns - step - indent.length;
    const text =
      node.state === 'running' ? runningText(node, layout, indent.length, room, now, look) : endedLine(node, look);
    const outputRow = (row: string): string =>
      indent + ' '.repeat(step) + paint(`${look.glyphs.gutter} ${drawOutput(row, look.canvas)}`, 'muted', look.canvas);
    return [indent + markOf(node, look, now) + text, ...output.map(outputRow)];
  });
}
