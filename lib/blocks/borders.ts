import { checkChoice } from '../core/base/errors';

/** The characters of a line across: left end, stroke, junction and right end. */
export type Stroke = string;

/** The characters of one kind of frame. A Markdown table has no top or bottom. */
export interface Border {
  readonly top?: Stroke;
  readonly belowHead: Stroke;
  readonly bottom?: Stroke;
  readonly side: string;
}

/** The style of a border. Where the terminal has no Unicode, `'line'` and `'round'` are drawn as `'ascii'`. */
export type BorderName = 'none' | 'line' | 'round' | 'ascii';

/** Each kind of frame, by its name. */
export const BORDERS = {
  none: undefined,
  line: { top: '┌─┬┐', belowHead: '├─┼┤', bottom: '└─┴┘', side: '│' },
  round: { top: '╭─┬╮', belowHead: '├─┼┤', bottom: '╰─┴╯', side: '│' },
  ascii: { top: '+-++', belowHead: '+-++', bottom: '+-++', side: '|' },
} satisfies Record<BorderName, Border | undefined>;

/** The frame of a Markdown table. */
export const MARKDOWN: Border = { belowHead: '|-||', side: '|' };
/** The narrowest column of a Markdown table: the width of `:-:`. */
export const NARROWEST_MARKDOWN = 3;

/** Gives `name` if it names a border or one of `others`, and throws otherwise. */
export function checkBorder<Other extends string = never>(name: unknown, ...others: Other[]): BorderName | Other {
  return checkChoice('border', name, [...(Object.keys(BORDERS) as BorderName[]), ...others]);
}

/** The characters of the border `name`, which are ASCII where the target has no Unicode. */
export function borderFor(name: BorderName, unicode: boolean): Required<Border> | undefined {
  return BORDERS[unicode || name === 'none' ? name : 'ascii'];
}
