/** What stays of tasks: a tree, with the output that it keeps. */

import { padText } from '../../core/columns/cut';
import { expandTabs } from '../../core/columns/lines';
import { textWidth } from '../../core/columns/width';
import { wrapIndented } from '../../core/columns/wrap';
import { ciService, defuse } from '../../core/target/ci';
import { surroundingsOfTarget } from '../../core/target/surroundings';
import { markText, showsMarks } from '../../core/target/symbols';
import type { DrawingTarget } from '../../core/target/target';
import type { Display } from '../display';
import type { Glyphs } from '../glyphs';
import { Commands, folded } from '../output/folding';
import { COMMAND_MARK } from '../output/log';
import { type Placed, pathOf, type TaskNode, walk } from './node';
import { drawOutput, endedLine, GAP, type Look, lastingFigures, markOf, markWidthOf, paint } from './rows';

/** `lines` wrapped to `columns`, with `first` before the first row and `rest` before the others. Both are `width` wide. */
export function hanging(
  lines: readonly string[],
  first: string,
  rest: string,
  width: number,
  target: DrawingTarget,
): string[] {
  const room = Math.max(1, target.columns - width);
  const rows =
    room === Infinity ? lines : lines.flatMap((line) => (textWidth(line) <= room ? line : wrapIndented(line, room)));
  return rows.map((row, index) =>
    defuse(row === '' && index > 0 ? rest.trimEnd() : (index === 0 ? first : rest) + row, target),
  );
}

/** Rows as a text in which each ends in a line break. */
export const asText = (rows: readonly string[]): string => rows.map((row) => `${row}\n`).join('');

/** Takes the output that is printed under a finished task. When the process `isEnding`, a stopped task counts as failed. */
function keptOutput({ log, state }: TaskNode, isEnding: boolean): (string | number)[] {
  const wentWrong = state === 'failed' || (isEnding && state === 'stopped');
  return log?.keep === 'always' || (log?.keep === 'failed' && wentWrong) ? log.take() : [];
}

/** The columns before the label of a task at `depth`. Its output has a gutter after those. */
export function indentOf(depth: number, glyphs: Glyphs, columns: number): number {
  return Math.min((depth + 1) * markWidthOf(glyphs), Math.max(markWidthOf(glyphs), Math.floor(columns / 2)));
}

/** The columns of the bar before kept output, with its space. */
export const GUTTER_WIDTH = 2;

/**
 * The first rows of a task's line. If the duration does not fit after the label, the label's last word moves to the
 * next row with it.
 */
function headingRows(node: TaskNode, label: string, look: Look, room: number): string[] {
  const figures = lastingFigures(node);
  const roomForLabel = room - GAP - figures.length;
  if (figures === '' || roomForLabel < 1 || textWidth(label) <= roomForLabel) return [endedLine(node, look, label)];
  const rows = wrapIndented(label, room);
  rows.push(...wrapIndented(rows.pop() as string, roomForLabel));
  return rows.with(-1, endedLine(node, look, rows.at(-1)));
}

function taskLines({ node, depth }: Placed, label: string, output: readonly (string | number)[], look: Look): string {
  const { glyphs, canvas } = look;
  const { columns } = canvas.target;
  const width = indentOf(depth, glyphs, columns);
  const indent = ' '.repeat(width);
  const [, ...notes] = node.note.split('\n');
  const lines = [...headingRows(node, label, look, columns - width), ...notes.map((note) => expandTabs(note))];
  const [heading, ...rows] = hanging(
    lines,
    indent.slice(markWidthOf(glyphs)) + markOf(node, look),
    indent,
    width,
    canvas.target,
  );
  if (output.length === 0) return asText([heading, ...rows]);

  const gutter = `${indent}${paint(glyphs.gutter, 'muted', canvas)} `;
  // The end of a child's section may be among the lines that are left out.
  const service = ciService(surroundingsOfTarget(canvas.target).env);
  const commands = service && new Commands(service);
  const body = output.flatMap((line) => {
    if (typeof line === 'string' && line.startsWith(COMMAND_MARK)) {
      commands?.noteSection(line.slice(1));
      return line.slice(1);
    }
    const text =
      typeof line === 'string'
        ? drawOutput(line, canvas)
        : paint(`${glyphs.ellipsis} ${line} more line${line === 1 ? '' : 's'}`, 'muted', canvas);
    return hanging([text], gutter, gutter, width + GUTTER_WIDTH, canvas.target);
  });
  const isUnfolded = node.state === 'failed' || node.state === 'stopped';
  return folded(service, heading, asText([...rows, ...body, ...(commands?.closeAll() ?? [])]), isUnfolded);
}

/** The lines that stay for a tree that has ended, parent first. Steps that `verbose` has printed are not repeated. */
export function treeLines(root: TaskNode, display: Display, isEnding: boolean): string {
  const look = display.look();
  const outputs = new Map([...walk(root)].map(({ node }) => [node, keptOutput(node, isEnding)]));
  const isQuiet = ({ node, depth }: Placed): boolean =>
    (node.state === 'done' || node.state === 'skipped') && (depth === 0 || outputs.get(node)?.length === 0);
  const showsSteps = (node: TaskNode): boolean =>
    node.line !== 'hidden' && !(node.collapses && [...walk(node)].every(isQuiet));
  let text = '';
  for (const placed of walk(root, showsSteps)) {
    const { node } = placed;
    if (node.line === 'due') text += taskLines(placed, node.label, outputs.get(node) as string[], look);
  }
  for (const node of outputs.keys()) node.line = 'written';
  return text;
}

/** The labels from the top of its tree down to a task, as in `web › build`. */
export function labelWithParents(node: TaskNode, { canvas }: Look): string {
  return pathOf(node, ` ${paint(markText('separator', showsMarks(canvas.target)), 'muted', canvas)} `);
}

/** The line that says that a task has started. */
export function startLine(node: TaskNode, look: Look): string {
  const { canvas, glyphs } = look;
  const width = markWidthOf(glyphs);
  const mark = padText(paint(markText('pointer', showsMarks(canvas.target)), 'spinner', canvas), width, 'end');
  return asText(hanging([labelWithParents(node, look)], mark, ' '.repeat(width), width, canvas.target));
}

/** The lines that stay for a task that has ended, apart from its tree. They name its parents, and count as written. */
export function loneLines(node: TaskNode, look: Look, isEnding: boolean): string {
  node.line = 'written';
  return taskLines({ node, depth: 0 }, labelWithParents(node, look), keptOutput(node, isEnding), look);
}

/** The text that a removed task was ended with, after its mark. Its label and figures are gone with the task. */
export function noteLines(node: TaskNode, look: Look): string {
  node.line = 'written';
  const width = markWidthOf(look.glyphs);
  const lines = node.note.split('\n').map((line) => expandTabs(line));
  return asText(hanging(lines, markOf(node, look), ' '.repeat(width), width, look.canvas.target));
}
