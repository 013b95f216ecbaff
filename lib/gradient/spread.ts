import { INSIDE } from '../core/columns/graphemes';
import { Passage } from '../core/columns/passage';
import { memoize } from '../kernel/base/cache';
import { sgr, TEXT, TEXT_COLOR } from '../kernel/sgr/codes';
import { type Color, colorParameters, DEFAULT_COLOR } from '../kernel/sgr/color';
import type { ColorLevel } from '../kernel/sgr/level';
import { lowerColor } from '../kernel/sgr/lower';
import { groupsOf, NO_PEN } from '../kernel/sgr/pen';

/** For each index of the plain text, the step along the gradient of the grapheme that starts there, or `NO_INK`. */
export type Steps = (passage: Passage) => Int32Array;

const NO_INK = -1;

function isInked({ plain, cells }: Passage, index: number): boolean {
  return cells[index] > 0 && (cells[index + 1] === INSIDE || plain[index].trim() !== '');
}

export const byGrapheme: Steps = (passage) => {
  let count = 0;
  return new Int32Array(passage.plain.length).map((_, index) => (isInked(passage, index) ? count++ : NO_INK));
};

export const byColumn: Steps = (passage) => {
  let next = 0;
  return new Int32Array(passage.plain.length).map((_, index) => {
    const column = next;
    next = passage.plain[index] === '\n' ? 0 : column + Math.max(0, passage.cells[index]);
    return isInked(passage, index) ? column : NO_INK;
  });
};

/** Lays colours over `text`, at a level above 0. Text that has a colour of its own keeps it. */
export function spread(text: string, colorAt: (position: number) => Color, stepsOf: Steps, level: ColorLevel): string {
  const passage = new Passage(text);
  const { plain, marks } = passage;
  const steps = stepsOf(passage);
  const lastStep = steps.reduce((last, step) => Math.max(last, step), 1);

  const pieces: string[] = [];
  let copied = 0;
  const insert = (sequence: string, index: number): void => {
    pieces.push(plain.slice(copied, index), sequence);
    copied = index;
  };
  let innerPen = NO_PEN;
  let current: Color = DEFAULT_COLOR;
  const select = (color: Color, index: number): void => {
    if (color !== current) insert(sgr(colorParameters(color, TEXT)), index);
    current = color;
  };
  // Neighbours in a long text have the same colour, and lowering is slow.
  const lowered = memoize((color: Color) => lowerColor(color, level));

  for (let index = 0, nextMark = 0; index <= plain.length; index++) {
    for (; marks[nextMark]?.at === index; nextMark++) {
      const { sequence, effect } = marks[nextMark];
      insert(sequence, index);
      if (!effect) continue;
      innerPen = effect.applyTo(innerPen);
      if ((effect.ends | groupsOf(effect.starts)) & TEXT_COLOR) current = DEFAULT_COLOR;
    }
    if (steps[index] >= 0 && !(groupsOf(innerPen) & TEXT_COLOR))
      select(lowered(colorAt(steps[index] / lastStep)), index);
  }
  select(DEFAULT_COLOR, plain.length);
  return pieces.join('') + plain.slice(copied);
}
