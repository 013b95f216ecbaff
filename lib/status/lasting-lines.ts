/** What stays of tasks: a finished tree with the output that it keeps, and lines of output with a prefix. */
import { padText } from '../core/columns/cut';
import { expandTabs } from '../core/columns/lines';
import { textWidth } from '../core/columns/width';
import { wrapIndented } from '../core/columns/wrap';
import { strip } from '../core/escapes/strip';
import { defuse } from '../core/stream/ci';
import type { Display } from './display';
import { folded } from './folding';
import { shortLabel } from './label';
import { COMMAND_MARK } from './output-log';
import { type Placed, pathOf, type TaskNode, walk } from './task-node';
import { drawOutput, endedLine, type Look, markOf, markWidthOf, paint } from './task-rows';

const PREFIX_ROLES = ['prefix1', 'prefix2', 'prefix3', 'prefix4'] as const;

/** `lines` wrapped to `columns`, with `first` before the first row and `rest` before the others. Both are `width` wide. */
function hanging(lines: readonly string[], first: string, rest: string, width: number, columns: number): string[] {
  const room = Math.max(1, columns - width);
  const rows =
    room === Infinity ? lines : lines.flatMap((line) => (textWidth(line) <= room ? line : wrapIndented(line, room)));
  return rows.map((row, index) =>
    defuse(row === '' && index > 0 ? rest.trimEnd() : (index === 0 ? first : rest) + row),
  );
}

const asText = (rows: readonly string[]): string => rows.map((row) => `${row}\n`).join('');

function keptOutput(node: TaskNode, isExiting: boolean): (string | number)[] {
  const { log, state } = node;
  const lines = log?.end() ?? [];
  const wentWrong = state === 'failed' || (isExiting && state === 'stopped');
  return log?.keep === 'always' || (log?.keep === 'failed' && wentWrong) ? lines : [];
}

function taskLines({ node, depth }: Placed, output: readonly (string | number)[], look: Look, columns: number): string {
  const { glyphs, canvas } = look;
  const width = Math.min((depth + 1) * markWidthOf(glyphs), Math.max(markWidthOf(glyphs), Math.floor(columns / 2)));
  const indent = ' '.repeat(width);
  const [, ...notes] = node.note.split('\n');
  const lines = [endedLine(node, look), ...notes.map((note) => expandTabs(note))];
  const [heading, ...rows] = hanging(
    lines,
    indent.slice(markWidthOf(glyphs)) + markOf(node, look),
    indent,
    width,
    columns,
  );
  if (output.length === 0) return asText([heading, ...rows]);

  const gutter = `${indent}${paint(glyphs.gutter, 'muted', canvas)} `;
  const body = output.flatMap((line) => {
    if (typeof line === 'string' && line.startsWith(COMMAND_MARK)) return line.slice(1);
    const text =
      typeof line === 'string'
        ? drawOutput(line, canvas)
        : paint(`${glyphs.ellipsis} ${line} more line${line === 1 ? '' : 's'}`, 'muted', canvas);
    return hanging([text], gutter, gutter, width + 2, columns);
  });
  return folded(heading, asText([...rows, ...body]), node.state === 'failed' || node.state === 'stopped');
}

/** The lines that stay for a finished tree, parent first. `isExiting` also keeps the output of tasks that the exit stopped. */
export function treeLines(root: TaskNode, display: Display, isExiting: boolean): string {
  const look = display.look();
  const { columns } = look.canvas.target;
  const outputs = new Map([...walk(root)].map(({ node }) => [node, keptOutput(node, isExiting)]));
  const isQuiet = ({ node, depth }: Placed): boolean =>
    (node.state === 'done' || node.state === 'skipped') && (depth === 0 || outputs.get(node)?.length === 0);
  const showsSteps = (node: TaskNode): boolean => !node.collapses || ![...walk(node)].every(isQuiet);
  let text = '';
  for (const placed of walk(root, showsSteps))
    text += taskLines(placed, outputs.get(placed.node) as string[], look, columns);
  return text;
}

/** By display: how many tasks have had a prefix, and the widest, to which later ones are padded. */
const prefixes = new WeakMap<Display, { count: number; width: number }>();

/** Finished lines of a task's output, each row after the task's label. */
export function prefixedLines(node: TaskNode, lines: string, display: Display): string {
  const { glyphs, canvas } = display.look();
  const { columns } = canvas.target;
  const known = prefixes.get(display) ?? { count: 0, width: 0 };
  prefixes.set(display, known);
  node.prefixColor ??= known.count++ % PREFIX_ROLES.length;
  const label = shortLabel(strip(pathOf(node)), Math.floor(columns / 3), glyphs);
  known.width = Math.min(Math.max(known.width, textWidth(label)), Math.max(1, Math.floor(columns / 3)));
  const prefix = `${paint(`${padText(label, known.width, 'end')} ${glyphs.gutter}`, PREFIX_ROLES[node.prefixColor], canvas)} `;
  return asText(
    hanging(drawOutput(lines.replace(/\n$/, ''), canvas).split('\n'), prefix, prefix, known.width + 3, columns),
  );
}
