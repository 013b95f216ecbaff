/** How running and finished tasks look. */
import { padText } from '../core/columns/cut';
import { expandTabs } from '../core/columns/lines';
import { textWidth } from '../core/columns/width';
import { wrapIndented } from '../core/columns/wrap';
import type { Roles } from '../core/sgr/role-types';
import { roleStyle } from '../core/sgr/roles';
import type { Canvas } from '../core/text/canvas';
import { styleText } from '../core/text/render';
import { barOf, barTotal, bytesOf, countOf, durationOf, NARROWEST_BAR, percentOf, timeLeftOf } from './figures';
import type { Glyphs } from './glyphs';
import type { Activity } from './heartbeat';
import { shortLabel } from './label';

/** All that is known of a task. */
export interface TaskState {
  /** Drawn, and on one line, as `detail` is. */
  label: string;
  total: number | undefined;
  readonly isBytes: boolean;
  readonly startTime: number;
  /** What was done before the task began. */
  readonly startAmount: number;
  amount: number;
  detail: string;
}

/** How a task ended. */
export type Outcome = 'done' | 'failed' | 'stopped';

/** How long each frame of the spinner shows. */
export const SPINNER_STEP_MS = 80;

const WIDEST_BAR = 20;
/** A detail that would be cut to less says nothing. */
const NARROWEST_DETAIL = 6;
const GAP = 2;
/** The parts of a row in the order in which they give way. The percentage or the count always stays. */
const PARTS = ['rate', 'sizes', 'timeLeft', 'bar'] as const;
type Part = (typeof PARTS)[number];
const MARK_ROLES = { done: 'taskDone', failed: 'taskFailed', stopped: 'taskStopped' } as const;

function paint(text: string, role: keyof Roles, canvas: Canvas): string {
  return styleText(text, roleStyle(role), canvas);
}

/** The columns of a spinner or mark, with the space after it. */
const markWidthOf = ({ spinner }: Glyphs): number => textWidth(spinner[0]) + 1;

function spaced(...parts: string[]): string {
  return parts.filter((part) => part !== '').join('  ');
}

/** How far a task is, in one figure: its percentage, or else its count. */
function progressOf({ total: given, amount, isBytes }: TaskState): string {
  const total = barTotal(amount, given);
  if (total !== undefined) return percentOf(amount, total);
  return isBytes ? bytesOf(amount) : amount > 0 ? countOf(amount) : '';
}

/** The figures of a row, and their usual width, which is reserved so that a bar does not change its length with each. */
function figuresOf(task: TaskState, now: number, parts: readonly Part[]): { text: string; width: number } {
  const { amount, isBytes } = task;
  const total = barTotal(amount, task.total);
  const [gained, elapsed] = [amount - task.startAmount, now - task.startTime];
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
  readonly labelWidth: number;
  /** 0 where bars have given way. */
  readonly barWidth: number;
}

/** Drops parts until the labels fit whole. They are cut only when no part is left. */
function layOutRows(tasks: readonly TaskState[], columns: number, now: number): RowLayout {
  const counting = tasks.filter((task) => progressOf(task) !== '');
  // A long label with no figures stands by itself, and costs the other rows nothing.
  const aligned = tasks.filter((task) => counting.includes(task) || 2 * textWidth(task.label) <= columns);
  const labelWidth = Math.max(0, ...aligned.map(({ label }) => textWidth(label)));
  for (let dropped = 0; ; dropped++) {
    const parts = PARTS.slice(dropped);
    const room = columns - GAP - Math.max(0, ...counting.map((task) => figuresOf(task, now, parts).width));
    if (parts.length === 0) return { parts, labelWidth: Math.max(1, Math.min(labelWidth, room)), barWidth: 0 };
    const hasBar = counting.some(({ amount, total }) => barTotal(amount, total) !== undefined);
    const barWidth = hasBar ? Math.min(WIDEST_BAR, room - labelWidth - 1) : 0;
    if (hasBar ? barWidth >= NARROWEST_BAR : labelWidth <= room) return { parts, labelWidth, barWidth };
  }
}

/** The rows of running tasks. A detail may reach past `columns`, since the rows are cut afterwards. */
export function runningRows(tasks: readonly TaskState[], columns: number, glyphs: Glyphs, canvas: Canvas): string[] {
  const now = performance.now();
  const { parts, labelWidth, barWidth } = layOutRows(tasks, columns - markWidthOf(glyphs), now);
  const spinner = paint(glyphs.spinner[Math.floor(now / SPINNER_STEP_MS) % glyphs.spinner.length], 'spinner', canvas);

  return tasks.map((task) => {
    const { amount, detail } = task;
    const total = barTotal(amount, task.total);
    const figures = figuresOf(task, now, parts).text;
    const bar =
      total === undefined || barWidth === 0 ? '' : `${paint(barOf(amount, total, barWidth, glyphs), 'bar', canvas)} `;
    const label = shortLabel(task.label, figures === '' ? columns - markWidthOf(glyphs) : labelWidth, glyphs);
    const start = `${spinner} ${padText(label, labelWidth, 'end')}`;
    const row = spaced(start, bar + paint(figures, 'muted', canvas));
    const hasRoom = textWidth(row) + GAP + Math.min(textWidth(detail), NARROWEST_DETAIL) <= columns;
    const showsDetail = detail !== '' && hasRoom && (figures === '' || parts.length === PARTS.length);
    return showsDetail ? spaced(row, detail) : figures === '' ? `${spinner} ${label}` : row;
  });
}

/** What a heartbeat says of each task. */
export function* activitiesOf(tasks: Iterable<TaskState>): Generator<Activity> {
  for (const task of tasks) yield { label: task.label, progress: progressOf(task) };
}

/** The lines that stay for a finished task. All but the first are indented under its label. */
export function lastingLines(task: TaskState, outcome: Outcome, note: string, glyphs: Glyphs, canvas: Canvas): string {
  const figures = spaced(durationOf(performance.now() - task.startTime), task.isBytes ? bytesOf(task.amount) : '');
  const [first, ...others] = note.trimEnd().split('\n');
  const columns = Math.max(1, canvas.target.columns - markWidthOf(glyphs));
  const rows = [
    spaced(task.label, paint(figures, 'muted', canvas), first.replaceAll('\t', ' ')),
    ...others.map(expandTabs),
  ].flatMap((line) => (textWidth(line) <= columns ? line : wrapIndented(line, columns)));
  const mark = paint(glyphs.marks[outcome], MARK_ROLES[outcome], canvas);
  return rows
    .map((row, index) => `${index === 0 ? `${mark} ` : row && ' '.repeat(markWidthOf(glyphs))}${row}\n`)
    .join('');
}
