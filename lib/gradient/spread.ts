import { INSIDE } from '../core/columns/graphemes';
import { Passage } from '../core/columns/passage';
import { colorCode, TEXT, TEXT_COLOR } from '../core/sgr/codes';
import { type Color, DEFAULT_COLOR } from '../core/sgr/color';
import type { Level } from '../core/sgr/level';
import { lowerColor } from '../core/sgr/lower';
import { groupsOf, NO_PEN } from '../core/sgr/pen';

/** Each grapheme that takes a colour, by its index in the plain text, with its step along the gradient. */
export type Steps = (passage: Passage) => Map<number, number>;

function isInked({ plain, cells }: Passage, index: number): boolean {
  return cells[index] > 0 && (cells[index + 1] === INSIDE || plain[index].trim() !== '');
}

export const byGrapheme: Steps = (passage) => {
  const steps = new Map<number, number>();
  for (let index = 0; index < passage.plain.length; index++) {
    if (isInked(passage, index)) steps.set(index, steps.size);
  }
  return steps;
};

export const byColumn: Steps = (passage) => {
  const steps = new Map<number, number>();
  for (let index = 0, column = 0; index < passage.plain.length; index++) {
    if (isInked(passage, index)) steps.set(index, column);
    column = passage.plain[index] === '\n' ? 0 : column + Math.max(0, passage.cells[index]);
  }
  return steps;
};

/** Lays colours over `text`, at a level above 0. Text that has a colour of its own keeps it. */
export function spread(text: string, colorAt: (position: number) => Color, stepsOf: Steps, level: Level): string {
  const passage = new Passage(text);
  const { plain, marks } = passage;
  const steps = stepsOf(passage);
  let lastStep = 1;
  for (const step of steps.values()) lastStep = Math.max(lastStep, step);

  let result = '';
  let own = NO_PEN;
  let current: Color = DEFAULT_COLOR;
  const select = (color: Color): void => {
    if (color !== current) result += colorCode(color, TEXT).open;
    current = color;
  };

  for (let index = 0, nextMark = 0; index <= plain.length; index++) {
    for (; marks[nextMark]?.at === index; nextMark++) {
      const { sequence, effect } = marks[nextMark];
      result += sequence;
      if (!effect) continue;
      own = effect.applyTo(own);
      if ((effect.ends | groupsOf(effect.starts)) & TEXT_COLOR) current = DEFAULT_COLOR;
    }
    const step = steps.get(index);
    if (step !== undefined && !(groupsOf(own) & TEXT_COLOR)) select(lowerColor(colorAt(step / lastStep), level));
    result += plain.charAt(index);
  }
  select(DEFAULT_COLOR);
  return result;
}
