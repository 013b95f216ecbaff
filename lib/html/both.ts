/** HTML that carries a value as it is drawn on a dark and on a light screen, for a page that follows its reader. */
import { Passage } from '../core/columns/passage';
import { NO_PEN, type Pen } from '../kernel/sgr/pen';
import { type Converter, escapeHtml } from './convert';

/** Gives the pen at each index of a passage, for indexes that never go down. */
function penReader({ marks }: Passage): (index: number) => Pen {
  let pen = NO_PEN;
  let next = 0;
  return (index) => {
    for (; next < marks.length && marks[next].at <= index; next++) pen = marks[next].effect?.applyTo(pen) ?? pen;
    return pen;
  };
}

/** `onDark` as HTML, with each colour that differs in `onLight` as a `light-dark()` of the two. */
export function convertBoth(converter: Converter, onDark: string, onLight: string): string {
  if (onDark === onLight) return converter.convert(onDark);
  const passages = [onDark, onLight].map((text) => new Passage(text));
  const { plain } = passages[0];
  // A value may say something else each time that it is drawn.
  if (plain !== passages[1].plain) return converter.convert(onDark);
  const [darkPenAt, lightPenAt] = passages.map(penReader);
  const edges = new Set([0, plain.length, ...passages.flatMap(({ marks }) => marks.map(({ at }) => at))]);
  const [, ...ends] = [...edges].sort((first, second) => first - second);
  return ends
    .map((end, index) => {
      const start = ends[index - 1] ?? 0;
      const { open, close } = converter.tagsOf(darkPenAt(start), lightPenAt(start));
      return open + escapeHtml(plain.slice(start, end)) + close;
    })
    .join('');
}
