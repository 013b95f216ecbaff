/** The tags of @rasch/ansi: any spec, and a few words that only make sense as a raw code. */
import {
  ATTRIBUTES,
  attributeCode,
  BACKGROUND,
  type Code,
  colorCode,
  DEFAULT_FONT,
  namedCode,
  offCode,
  RARE_ATTRIBUTES,
  TEXT,
} from '../../kernel/sgr/codes';
import { DEFAULT_COLOR } from '../../kernel/sgr/color';
import { Style } from '../../kernel/sgr/style';
import { parseSpec } from './spec';

const FONTS = Array.from({ length: 10 }, (_, font) => attributeCode(DEFAULT_FONT + font, DEFAULT_FONT));

/** As a tag, `normal` is the intensity; `default` is the colour. */
const EXTRA_TAGS: ReadonlyMap<string, Code> = new Map([
  ['normal', offCode(namedCode('bold'))],
  ['reveal', offCode(namedCode('hidden'))],
  ['fraktur', attributeCode(...RARE_ATTRIBUTES.fraktur)],
  ['rapid.blink', attributeCode(...RARE_ATTRIBUTES.rapidBlink)],
  ['double.underline', attributeCode(...ATTRIBUTES.doubleUnderline)],
  ...FONTS.map((code, font): [string, Code] => [`font${font}`, code]),
]);

/** What the closing tags that name a whole layer stand for. */
export const LAYER_TAGS: ReadonlyMap<string, Code> = new Map([
  ['bright', colorCode(DEFAULT_COLOR, TEXT)],
  ['bg', colorCode(DEFAULT_COLOR, BACKGROUND)],
  ['background', colorCode(DEFAULT_COLOR, BACKGROUND)],
]);

/** The style of one opening tag. */
export function tagStyle(tag: string): Style {
  const code = EXTRA_TAGS.get(tag);
  return code ? new Style([code]) : parseSpec(tag);
}
