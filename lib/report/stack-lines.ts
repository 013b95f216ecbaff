/** A stack as short lines: the program's own frames, with recursion and other people's frames folded. */
import { ansi, type Styled } from '../core/text/styled';
import { locationOf, relativeTo } from './location';
import type { StackFrame } from './stack';

/** The most frames in one round of a recursion that is folded. */
const LONGEST_ROUND = 8;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A frame's file as the user would type it. */
export function shortPath(file: string): string {
  return /^(?:[a-z]:)?[\\/]/i.test(file) ? relativeTo(process.cwd(), file) : file;
}

/** The length of the round that repeats from `start` on, and how many frames after it only repeat it. */
function recursionAt(frames: readonly StackFrame[], start: number): { round: number; repeats: number } {
  for (let round = 1; round <= LONGEST_ROUND; round++) {
    let repeats = 0;
    while (frames[start + round + repeats] && frames[start + round + repeats].text === frames[start + repeats].text)
      repeats++;
    if (repeats >= Math.max(2, round)) return { round, repeats };
  }
  return { round: 1, repeats: 0 };
}

function frameLine({ name, file, line, column }: StackFrame): Styled {
  const location = locationOf(shortPath(file as string), { line, column });
  return name
    ? ansi`${ansi('at').color('muted')} ${name} (${location})`
    : ansi`${ansi('at').color('muted')} ${location}`;
}

/** The lines for `frames`. Where none is the program's own, the first that has a place shows. */
export function stackLines(frames: readonly StackFrame[]): Styled[] {
  const first = frames.find(({ isOwn }) => isOwn) ?? frames.find(({ line }) => line !== undefined);
  const lines: Styled[] = [];
  let hidden = 0;
  const addHidden = (): void => {
    if (hidden > 0) lines.push(ansi(`(${counted(hidden, 'frame')} of Node and dependencies)`).color('muted'));
    hidden = 0;
  };
  for (let index = 0; index < frames.length; ) {
    const { round, repeats } = recursionAt(frames, index);
    const shown = frames.slice(index, index + round);
    for (const frame of shown) {
      if (frame.isOwn || frame === first) {
        addHidden();
        lines.push(frameLine(frame));
      } else {
        hidden++;
      }
    }
    if (!shown.some(({ isOwn }) => isOwn)) hidden += repeats;
    else if (repeats > 0) lines.push(ansi(`(${counted(repeats, 'more frame')} of this recursion)`).color('muted'));
    index += round + repeats;
  }
  addHidden();
  return lines;
}
