/** Two values as lines, and where they differ. */
import { type Change, changesBetween } from './changes';
import { areEqual, lookAlikes } from './look-alikes';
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

function compareValues(before: unknown, after: unknown): Comparison {
  if (areEqual(before, after)) return { sides: [[], []], changes: [], notes: [] };
  const writer = new ValueWriter();
  const sides = [before, after].map((value) => splitLines(`${writer.write(value)}\n`));
  // A member that only gains or loses its comma has not changed.
  const [old, fresh] = sides.map((lines) => lines.map((line) => line.slice(0, line.endsWith(',\n') ? -2 : -1)));
  const changes = changesBetween(old, fresh);
  const notes = writer.isFaithful && changes.length > 0 ? [] : lookAlikes(before, after);
  // The search for the place has a limit.
  if (changes.length + notes.length === 0) notes.push('the values read alike, but are not equal');
  return { sides, changes, notes };
}

/** Compares two strings as texts, and any other values by their structure. */
export function compare(before: unknown, after: unknown): Comparison {
  return typeof before === 'string' && typeof after === 'string'
    ? compareTexts([before, after])
    : compareValues(before, after);
}
