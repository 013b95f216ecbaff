import { BACKGROUND_COLOR, sgr, TEXT_COLOR } from '../../kernel/sgr/codes';
import { TRUECOLOR } from '../../kernel/sgr/level';
import { type Pen, reopenPen } from '../../kernel/sgr/pen';

/** A run of text that can be read in `pen`: where its letters have the colour of their background, it has neither. */
export function readableIn(pen: Pen, run: string): string {
  const [text, background] = [TEXT_COLOR, BACKGROUND_COLOR].map(
    (layer) => pen.find(({ group }) => group === layer)?.color,
  );
  if (text === undefined || text !== background || !/[\p{L}\p{N}]/u.test(run)) return run;
  return sgr('39;49') + run + reopenPen(pen, TEXT_COLOR | BACKGROUND_COLOR, TRUECOLOR);
}
