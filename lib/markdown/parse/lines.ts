/** What the block rules share. */
import type { StateBlock } from 'markdown-it';

/** A rule of markdown-it's for a block. With `isSilent` it only tells whether one starts at `line`. */
export type BlockRule = (state: StateBlock, line: number, endLine: number, isSilent: boolean) => boolean;

/**
 * A longer text is no underlined heading, and no first cell of a table's head. Without such a limit a later line could
 * change all of a paragraph, and a stream could print none of it before its end.
 */
export const LONGEST_HEADING = 200;

/** The text of a line, without its indent and the marks of its containers. */
export const textOf = ({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string =>
  src.slice(bMarks[line] + tShift[line], eMarks[line]);

/** Whether a line is indented so far that it is code. */
export const isIndented = ({ sCount, blkIndent }: StateBlock, line: number): boolean => sCount[line] - blkIndent >= 4;

/** Whether a line has text, and lies in the container that is being read. */
export const continues = (state: StateBlock, line: number, endLine: number): boolean =>
  line < endLine && !state.isEmpty(line) && state.sCount[line] >= state.blkIndent;

/** Adds a token for the lines from `start` up to `end`, with their text. */
export function takeLines(state: StateBlock, type: string, start: number, end: number): true {
  const content = state.getLines(start, end, state.blkIndent, false);
  Object.assign(state.push(type, '', 0), { map: [start, end], content });
  state.line = end;
  return true;
}
