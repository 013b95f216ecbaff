/** How running and finished tasks look. */
import { padText, truncateText } from '../core/columns/cut';
import { textWidth } from '../core/columns/width';
import { namedCode } from '../core/sgr/codes';
import { Style } from '../core/sgr/style';
import type { Canvas } from '../core/text/canvas';
import { styleText } from '../core/text/render';
import { barOf, bytesOf, durationOf, NARROWEST_BAR, progressFigures } from './figures';
import type { Glyphs } from './glyphs';

export interface TaskState {
  /** Drawn, and on one line, as `detail` is. */
  readonly label: string;
  readonly total: number | undefined;
  readonly isBytes: boolean;
  readonly startTime: number;
  amount: number;
  detail: string;
}

export type Outcome = 'done' | 'failed' | 'stopped';

export const SPINNER_STEP_MS = 80;

const WIDEST_BAR = 20;
/** What a label keeps, while the bar and the figures can give. */
const NARROWEST_LABEL = 8;
/** The usual widths, which are fixed so that a bar does not change its length with each figure. */
const FIGURES_WIDTH = '   100% 0:00 left'.length;
const SIZES_WIDTH = '  10.0 MB/10.0 MB  10.0 MB/s'.length;
const MARK_COLORS = { done: 'green', failed: 'red', stopped: 'yellow' };

function paint(text: string, name: string, canvas: Canvas): string {
  return styleText(text, new Style([namedCode(name)]), canvas);
}

function figuresOf({ total, amount, isBytes }: TaskState, elapsed: number): string {
  const progress = total === undefined ? '' : progressFigures(amount, total, amount, elapsed);
  if (!isBytes) return progress;
  const sizes = total === undefined ? bytesOf(amount) : `${bytesOf(amount)}/${bytesOf(total)}`;
  return spaced(progress, sizes, `${bytesOf((1000 * amount) / Math.max(1, elapsed))}/s`);
}

function spaced(...parts: string[]): string {
  return parts.filter((part) => part !== '').join('  ');
}

/** Labels share one width, and so do bars. The rows are cut to `columns` afterwards, so details give way first. */
export function runningRows(tasks: readonly TaskState[], columns: number, glyphs: Glyphs, canvas: Canvas): string[] {
  const now = performance.now();
  const hasBar = tasks.some(({ total }) => total !== undefined);
  const figuresWidth = hasBar ? FIGURES_WIDTH + (tasks.some(({ isBytes }) => isBytes) ? SIZES_WIDTH : 0) : 0;
  const room = columns - 2 - figuresWidth;
  const widestLabel = Math.max(...tasks.map(({ label }) => textWidth(label)));
  const labelWidth = Math.min(widestLabel, hasBar ? Math.max(NARROWEST_LABEL, room - NARROWEST_BAR) : room);
  const barWidth = Math.max(NARROWEST_BAR, Math.min(WIDEST_BAR, room - labelWidth));
  const spinner = paint(glyphs.spinner[Math.floor(now / SPINNER_STEP_MS) % glyphs.spinner.length], 'cyan', canvas);

  return tasks.map((task) => {
    const { label, total, amount, detail } = task;
    const figures = figuresOf(task, now - task.startTime);
    const bar = total === undefined ? '' : `${paint(barOf(amount, total, barWidth, glyphs), 'cyan', canvas)} `;
    const rest = spaced(bar + paint(figures, 'dim', canvas), detail);
    const shown = truncateText(label, Math.max(1, labelWidth), glyphs);
    return `${spinner} ${rest === '' ? shown : `${padText(shown, labelWidth, 'end')}  ${rest}`}`;
  });
}

export function lastingLine(task: TaskState, outcome: Outcome, note: string, glyphs: Glyphs, canvas: Canvas): string {
  const duration = paint(
    spaced(durationOf(performance.now() - task.startTime), task.isBytes ? bytesOf(task.amount) : ''),
    'dim',
    canvas,
  );
  return `${paint(glyphs[outcome], MARK_COLORS[outcome], canvas)} ${spaced(task.label, duration, note)}\n`;
}
