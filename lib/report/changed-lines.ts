/** The text of the lines of one change, with its changed words stressed and its invisible differences shown. */
import { showControls } from '../core/escapes/controls';
import { roleStyle } from '../core/sgr/roles';
import type { Canvas } from '../core/text/canvas';
import { styleText } from '../core/text/render';
import { changesBetween } from './changes';

const WORDS = /[\p{L}\p{N}_]+\p{M}*|[^\S\r\n]+|\r?\n|\P{M}(?:\p{M}|\p{EMod}|\u200d\P{M})*|\p{M}+/gu;
/** Words are compared only in a change of up to this many characters and edits. */
const LONGEST_COMPARED = 20_000;
const MOST_WORD_EDITS = 200;
/** With less than this share of their text in common, lines are different ones, and nothing is stressed. */
const LEAST_IN_COMMON = 0.4;

const VISIBLE = {
  unicode: { ' ': '·', '\t': '→', '\r': '␍' },
  ascii: { ' ': '\\x20', '\t': '\\t', '\r': '\\r' },
};

/** For each side, the offsets in its text at which stress goes on and off in turn. */
function stressEdges(texts: readonly string[]): number[][] {
  const total = texts[0].length + texts[1].length;
  if (texts.includes('') || total > LONGEST_COMPARED) return [[], []];
  const words = texts.map((text) => text.match(WORDS) as string[]);
  const changes = changesBetween(words[0], words[1], MOST_WORD_EDITS);
  const edges = words.map((list, side) => {
    const offsets = [0];
    for (const word of list) offsets.push(offsets[offsets.length - 1] + word.length);
    return changes.flatMap((change) =>
      (side === 0 ? [change.beforeStart, change.beforeEnd] : [change.afterStart, change.afterEnd]).map(
        (index) => offsets[index],
      ),
    );
  });
  const stressed = edges.flat().reduce((sum, edge, index) => sum + (index % 2 === 0 ? -edge : edge), 0);
  return stressed > (1 - LEAST_IN_COMMON) * total ? [[], []] : edges;
}

/** A line without its line break. */
export const withoutBreak = (line: string): string =>
  line.slice(0, line.length - (line.endsWith('\r\n') ? 2 : Number(line.endsWith('\n'))));

/** The drawn text of the removed and of the added lines. Each given line has its line break. */
export function drawChange(sides: readonly (readonly string[])[], canvas: Canvas): string[][] {
  const visible = VISIBLE[canvas.target.unicode ? 'unicode' : 'ascii'];
  const hasReturn = (line: string): boolean => line.endsWith('\r\n');
  const showsReturns = sides.some((lines) => lines.some((line) => line.endsWith('\n') && !hasReturn(line)));
  const edges = canvas.level === 0 ? [[], []] : stressEdges(sides.map((lines) => lines.join('')));

  return sides.map((lines, side) => {
    const styles =
      side === 0 ? [roleStyle('removed'), roleStyle('removedWord')] : [roleStyle('added'), roleStyle('addedWord')];
    let [start, next] = [0, 0];
    return lines.map((line) => {
      const body = withoutBreak(line) + (showsReturns && hasReturn(line) ? '\r' : '');
      let blankFrom = body.length;
      while (blankFrom > 0 && body[blankFrom - 1] in visible) blankFrom--;
      let text = '';
      for (let from = 0; from < body.length; ) {
        while (edges[side][next] <= start + from) next++;
        const isBlank = from >= blankFrom;
        const to = Math.min(isBlank ? body.length : blankFrom, (edges[side][next] ?? Infinity) - start);
        const piece = body.slice(from, to);
        text += styleText(
          isBlank ? piece.replace(/./gs, (blank) => visible[blank as ' ']) : showControls(piece),
          styles[next % 2],
          canvas,
        );
        from = to;
      }
      start += line.length;
      return text;
    });
  });
}
