/** A run of frames as short lines, with recursion and other people's frames folded. */

import { ansi, type Styled } from '../../core/text/styled';
import { attempt } from '../../kernel/base/attempt';
import { addressPart, counted, type Part, textPart } from '../layout';
import { locationOf, relativeTo } from '../location';
import { isInFile } from './ownership';
import type { StackFrame } from './stack';

/** The most frames in one round of a recursion that is folded. */
const LONGEST_ROUND = 8;

/** Where a frame's file is, as the user would type it. The working folder may be gone. */
export function placeOf({ file, line, column }: Omit<StackFrame, 'name'>): Styled {
  return locationOf(shortPath(file), { line, column });
}

/** A path from the working folder, if it lies inside that. */
export function shortPath(file: string): string {
  return (/^(?:[a-z]:)?[\\/]/i.test(file) && attempt(() => relativeTo(process.cwd(), file))) || file;
}

const isSame = (first: StackFrame | undefined, second: StackFrame): boolean =>
  first?.name === second.name &&
  first?.file === second.file &&
  first.line === second.line &&
  first.column === second.column;

/** The length of the round that repeats from `start` on, and how many frames after it only repeat it. */
function recursionAt(frames: readonly StackFrame[], start: number): { round: number; repeats: number } {
  for (let round = 1; round <= LONGEST_ROUND; round++) {
    let repeats = 0;
    while (start + repeats < frames.length && isSame(frames[start + round + repeats], frames[start + repeats]))
      repeats++;
    if (repeats >= Math.max(2, round)) return { round, repeats };
  }
  return { round: 1, repeats: 0 };
}

function frameLine(frame: StackFrame): Part {
  const [at, place] = [ansi('at').color('muted'), frame.line === undefined ? frame.file : placeOf(frame)];
  const { name } = frame;
  return addressPart(
    name === 'async' ? ansi`${at} async ${place}` : name ? ansi`${at} ${name} (${place})` : ansi`${at} ${place}`,
  );
}

/** The lines for `frames`. `isFolded` learns whether a frame is the one where the error arose, which shows unless it objects. */
export function stackLines(
  frames: readonly StackFrame[],
  isFolded: (frame: StackFrame, isOrigin: boolean) => boolean,
): Part[] {
  const origin = frames.find(isInFile) ?? frames.find(({ line }) => line !== undefined);
  const lines: Part[] = [];
  const remark = (text: string): number => lines.push(textPart(ansi(`(${text})`).color('muted')));
  let hidden = 0;
  const addHidden = (): void => {
    if (hidden > 0) remark(`${counted(hidden, 'frame')} of Node and dependencies`);
    hidden = 0;
  };
  for (let index = 0; index < frames.length; ) {
    const { round, repeats } = recursionAt(frames, index);
    const before = lines.length;
    for (const frame of frames.slice(index, index + round)) {
      if (isFolded(frame, frame === origin)) {
        hidden++;
      } else {
        addHidden();
        lines.push(frameLine(frame));
      }
    }
    if (lines.length === before) hidden += repeats;
    else if (repeats > 0) remark(`${counted(repeats, 'more frame')} of this recursion`);
    index += round + repeats;
  }
  addHidden();
  return lines;
}
