/** Recordings of asciinema, versions 2 and 3: a header, and then one event on each line, all in JSON. */
import type { TerminalSize } from '../../lib/core/player/viewport';
import type { Filter } from './filter';

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function sizeOf(columns: unknown, rows: unknown): TerminalSize | undefined {
  const isSize = [columns, rows].every((count) => Number.isInteger(count) && (count as number) >= 0);
  // A recording with no terminal has zeros.
  return isSize ? { columns: (columns as number) || Infinity, rows: (rows as number) || Infinity } : undefined;
}

/** The size in the header that `text` starts with, or undefined if it is no recording. */
export function castSize(text: string): TerminalSize | undefined {
  const { version, width, height, term } = Object(
    /^\ufeff?\{/.test(text) && parseLine(text.trimStart().split('\n', 1)[0]),
  );
  return version === 2 ? sizeOf(width, height) : version === 3 ? sizeOf(term?.cols, term?.rows) : undefined;
}

/** `filter` for the output that a recording holds. A line that is no event is skipped, and told to `onDamage`. */
export function throughCast(filter: Filter, size: TerminalSize, onDamage: (problem: string) => void): Filter {
  let held = '';
  let number = 0;
  filter.resize?.(size);

  function play(line: string): string {
    if (++number === 1 || /^(?:#|\s*$)/.test(line)) return '';
    const event = parseLine(line);
    const isEvent = Array.isArray(event) && typeof event[1] === 'string';
    // The format lets later versions add events, with any data, and has readers skip them.
    if (isEvent && event[1] !== 'o' && event[1] !== 'r') return '';
    if (!isEvent || typeof event[2] !== 'string') {
      onDamage(`line ${number} is no asciicast event`);
      return '';
    }
    const resized = event[1] === 'r' && sizeOf(...(event[2].split('x').map(Number) as [number, number]));
    if (resized) return filter.resize?.(resized) ?? '';
    return event[1] === 'o' ? filter.push(event[2], false) : '';
  }

  return {
    push(chunk, isLast) {
      const lines = (held + chunk).split('\n');
      held = isLast ? '' : (lines.pop() as string);
      return lines.map(play).join('') + (isLast ? filter.push('', true) : '');
    },
    flush: filter.flush,
  };
}
