/** Two values as lines, and where they differ. */
import { lazy } from '../../kernel/base/cache';
import { type Change, changesBetween } from './changes';
import { areEqual, PairWalk } from './look-alikes';
import { ObjectGraph } from './object-graph';
import { findRepeats } from './repeats';
import { ValueWriter } from './value-text';

/** What a diff shows. Two values are equal exactly if it has no changes and no notes. */
export interface Comparison {
  /** The lines of each side, each with its line break. */
  readonly sides: readonly (readonly string[])[];
  readonly changes: readonly Change[];
  /** What differs that the lines do not show. */
  readonly notes: readonly string[];
}

function splitLines(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf('\n', start) + 1 || text.length;
    lines.push(text.slice(start, end));
  }
  return lines;
}

/** A line break that is missing at the end of both texts is no difference. */
function compareTexts(texts: readonly string[]): Comparison {
  const isEnded = texts.some((text) => text.endsWith('\n'));
  const sides = texts.map((text) => {
    const lines = splitLines(text);
    if (!isEnded && text !== '') lines[lines.length - 1] += lines.at(-2)?.endsWith('\r\n') ? '\r\n' : '\n';
    return lines;
  });
  return { sides, changes: changesBetween(sides[0], sides[1]), notes: [] };
}

const NO_DIFFERENCES: Comparison = { sides: [[], []], changes: [], notes: [] };

function compareValues(before: unknown, after: unknown): Comparison {
  const graphs = [before, after].map((value) => new ObjectGraph(value));
  const areTrees = graphs.every(({ isTree }) => isTree);
  const walk = lazy(() => new PairWalk(before, after, areTrees));
  // Node follows every path and tries every pair of members. Where that is slow, it is asked only if the walk is unsure.
  const isQuickForNode = areTrees && !graphs.some(({ hasLargeCollection }) => hasLargeCollection);
  if (isQuickForNode ? areEqual(before, after) : !walk().differs && (walk().isExact || areEqual(before, after)))
    return NO_DIFFERENCES;
  const repeats = findRepeats(graphs);
  const writers = graphs.map((graph, side) => new ValueWriter(graph, repeats[side]));
  const sides = writers.map((writer, side) => splitLines(`${writer.write(graphs[side].root)}\n`));
  // A member that only gains or loses its comma has not changed.
  const [old, fresh] = sides.map((lines) => lines.map((line) => line.slice(0, line.endsWith(',\n') ? -2 : -1)));
  const changes = changesBetween(old, fresh);
  const notes = writers.every(({ isFaithful }) => isFaithful) && changes.length > 0 ? [] : walk().notes;
  // Node may tell apart what the walk does not, such as cycles of different lengths.
  if (changes.length + notes.length === 0) notes.push('the values read alike, but are not equal');
  return { sides, changes, notes };
}

/** Compares two strings as texts, and any other values by their structure. */
export function compare(before: unknown, after: unknown): Comparison {
  return typeof before === 'string' && typeof after === 'string'
    ? compareTexts([before, after])
    : compareValues(before, after);
}
