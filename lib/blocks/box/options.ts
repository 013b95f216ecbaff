import { type Align, checkAlign, checkWidth } from '../../core/block/layout';
import { parseSpec, type Spec } from '../../core/sgr/spec';
import { checkCount, checkKeys } from '../../kernel/base/errors';
import { BACKGROUND, colorCode } from '../../kernel/sgr/codes';
import { PLAIN, Style } from '../../kernel/sgr/style';
import { type BorderCharacters, type BorderName, readBorder, type WithSingle } from '../borders';
import { readSpacing } from '../spacing';
import { styleOrRole } from '../style-option';

/** The options of `box`. */
export interface BoxOptions {
  /** A title in the top border. If it does not fit there, it goes inside the box. */
  title?: unknown;
  /** A text in the bottom border. If it does not fit there, it goes inside the box. */
  footer?: unknown;
  /** The alignment of the title and the footer. The default is `'left'`. */
  titleAlign?: Align | undefined;
  /** The style of the border, or its characters. The default is `'round'`. */
  border?: BorderName | BorderCharacters | undefined;
  /** The space around the content, as one number or as `[blank lines, spaces]`. The default is `[0, 1]`. */
  padding?: number | readonly [vertical: number, horizontal: number] | undefined;
  /** The space around the border, in the same form. The default is 0. */
  margin?: number | readonly [vertical: number, horizontal: number] | undefined;
  /** The alignment of the content. The default is `'left'`. */
  align?: Align | undefined;
  /** Where the box stands on the terminal. The default is `'left'`. */
  position?: Align | undefined;
  /** The style of the border and the title. The default is the role `border`. */
  borderStyle?: Spec | undefined;
  /** An older name of `borderStyle`. */
  style?: Spec | undefined;
  /** The colour behind the content and its padding, such as `'blue'` or `'#223'`. */
  background?: Spec | undefined;
  /**
   * The width from border to border, if the terminal is that wide, or `'full'` for all of the terminal. By default the
   * box is as wide as its content.
   */
  width?: number | 'full' | undefined;
  /** The lines from border to border. A box whose content needs more is taller. */
  height?: number | undefined;
}

const OPTIONS = [
  'title',
  'footer',
  'titleAlign',
  'border',
  'padding',
  'margin',
  'align',
  'position',
  'borderStyle',
  'style',
  'background',
  'width',
  'height',
];

/** A lone colour is the background, whichever layer it is written for. */
function backgroundOf(spec: Spec): Style {
  const style = parseSpec(spec);
  const color = style.codes.length === 1 ? style.codes[0].color : undefined;
  return color === undefined ? style : new Style([colorCode(color, BACKGROUND)]);
}

/** Checks the options, and fills in their defaults. */
export function readBoxOptions(options: WithSingle<BoxOptions>) {
  const {
    title,
    footer,
    border = 'round',
    padding = [0, 1],
    margin = 0,
    align = 'left',
    width,
    background,
  } = checkKeys('box', options, OPTIONS);
  return {
    title,
    footer,
    borderFor: readBorder(border),
    padding: readSpacing('padding', padding),
    margin: readSpacing('margin', margin),
    style: styleOrRole(options.borderStyle ?? options.style ?? undefined, 'border'),
    background: background === undefined ? PLAIN : backgroundOf(background),
    isFull: width === 'full',
    fixedWidth: width === 'full' ? Infinity : checkWidth('width', width),
    height: checkCount('height', options.height ?? 0),
    titleAlign: checkAlign('titleAlign', options.titleAlign ?? 'left'),
    align: checkAlign('align', align),
    position: checkAlign('position', options.position ?? 'left'),
  };
}

/** `BoxOptions`, checked and with their defaults. */
export type BoxLook = ReturnType<typeof readBoxOptions>;
