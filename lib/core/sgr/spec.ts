import { memoize } from '../../kernel/base/cache';
import { didYouMean, mismatch, quote } from '../../kernel/base/errors';
import {
  ATTRIBUTE_ALIASES,
  ATTRIBUTES,
  BACKGROUND,
  BACKGROUND_COLOR,
  type Code,
  colorCode,
  NAMED_COLORS,
  namedCode,
  STYLE_NAMES,
  TEXT,
  TEXT_COLOR,
  UNDERLINE_KIND_NAMES,
  underlineCode,
} from '../../kernel/sgr/codes';
import { BRIGHT, type Color, DEFAULT_COLOR, PALETTE } from '../../kernel/sgr/color';
import { cubeColor, hexColor, paletteColor, rgbColor } from '../../kernel/sgr/make-color';
import { Style } from '../../kernel/sgr/style';
import { cssColors, xtermColors } from './color-names';
import { BUILT_IN_ROLES, isRole, roleCode, themes } from './roles';
import type { Spec } from './spec-types';

export type { Spec };

/** `gray01` is this palette entry; the ramp's darkest and lightest have no name. */
const FIRST_NAMED_GRAY = 233;
/** How many grays have a name such as `gray07`. */
export const NAMED_GRAYS = 22;

/** The style that a spec such as `'red.bold'` names. It throws for a word that it does not know. */
export function parseSpec(spec: Spec): Style {
  return parseText(typeof spec === 'string' ? spec : specAsText(spec));
}

/** A spec as its words joined by dots. */
export function specAsText(spec: Spec): string {
  const words = (Array.isArray(spec) ? spec : [spec]).map((word: unknown) => {
    // A fraction would read as two words.
    if (typeof word === 'number') return paletteColor(word) - PALETTE;
    if (typeof word === 'string') return word;
    throw new TypeError(mismatch('A style', 'a name, a number or a list of them', word));
  });
  return words.length === 0 ? 'none' : words.join('.');
}

/** The one colour that `spec` names, whichever layer it is written for. */
export function parseColor(spec: Spec): Color {
  const { codes } = parseSpec(spec);
  const color = codes.length === 1 ? codes[0].color : undefined;
  if (color === undefined) throw new TypeError(`${quote(String(spec))} is not one colour`);
  return color;
}

const parseText = memoize((spec: string): Style => new Style(parseWords(spec, isRole)));

/** The codes of a spec that is given as text. `namesRole` tells which words are roles. */
export function parseWords(spec: string, namesRole: (word: string) => boolean): Code[] {
  const words = spec.split(/\.(?![\d., ]{0,40}\))/);
  const codes: Code[] = [];
  let groups = 0;
  const addColor = (color: Color, isBackground: boolean): void => {
    const isSecond = (groups & (TEXT_COLOR | BACKGROUND_COLOR)) === TEXT_COLOR;
    const code = colorCode(color, isBackground || isSecond ? BACKGROUND : TEXT);
    groups |= code.group;
    codes.push(code);
  };

  for (let index = 0; index < words.length; index++) {
    const isMarkedBackground = /^(?:bg|background)?$/.test(words[index]) && index + 1 < words.length;
    if (isMarkedBackground) index++;
    let word = words[index];
    if (word === 'bright' && isDarkBase(words[index + 1])) word = `${words[++index]}Bright`;

    const pair = /^#([^:]*):#?(.*)$/.exec(word);
    if (word === 'none') continue;
    if (!isMarkedBackground && namesRole(word)) {
      codes.push(roleCode(word));
    } else if (pair) {
      if (pair[1]) addColor(hexColor(`#${pair[1]}`), false);
      addColor(hexColor(`#${pair[2]}`), true);
    } else if (!isMarkedBackground && isAttribute(word)) {
      codes.push(namedCode(word));
    } else if (!isMarkedBackground && /^underline[^a-z]/.test(word)) {
      codes.push(underlineCode(readColor(colorAfter('underline', word), word)));
    } else {
      const background = backgroundWord(word);
      addColor(readColor(background ?? word, word), isMarkedBackground || background !== undefined);
    }
  }
  return codes;
}

function isAttribute(word: string): boolean {
  return (
    Object.hasOwn(ATTRIBUTES, word) || Object.hasOwn(ATTRIBUTE_ALIASES, word) || UNDERLINE_KIND_NAMES.includes(word)
  );
}

function isDarkBase(name: string): boolean {
  return (NAMED_COLORS.get(name) ?? BRIGHT) < BRIGHT;
}

/** The colour in a word that is written as a background. */
function backgroundWord(word: string): string | undefined {
  if (word.startsWith('bg-')) return word.slice(3);
  if (word.length > 2 && word.endsWith('Bg')) return word.slice(0, -2);
  return /^bg[^a-z]/.test(word) ? colorAfter('bg', word) : undefined;
}

/** The colour that follows `prefix` in a word. Its capital is camel case, unless only an xterm name fits. */
function colorAfter(prefix: string, word: string): string {
  const name = word.slice(prefix.length);
  const camel = name[0].toLowerCase() + name.slice(1);
  return findColor(camel) === undefined ? name : camel;
}

function readColor(name: string, word: string): Color {
  let color: Color | undefined;
  try {
    color = findColor(name);
  } catch (error) {
    (error as Error).message = `Bad colour ${quote(word)}: ${(error as Error).message}`;
    throw error;
  }
  if (color !== undefined) return color;
  throw unknownStyle(word, []);
}

/**
 * The error for a word that is no style. It keeps `word`, so that a caller with names of its own can suggest those
 * too.
 */
export function unknownStyle(word: string, otherNames: Iterable<string>): TypeError {
  const known = [
    ...otherNames,
    ...STYLE_NAMES,
    ...cssColors().keys(),
    ...xtermColors().keys(),
    ...Object.keys(BUILT_IN_ROLES),
    ...themes.names,
  ];
  const error = new TypeError(`Unknown style ${quote(word)}${didYouMean(word, known)}`);
  return Object.assign(error, { word });
}

function findColor(name: string): Color | undefined {
  if (name === 'default') return DEFAULT_COLOR;
  return (
    NAMED_COLORS.get(name) ?? findBright(name) ?? findNumeric(name) ?? cssColors().get(name) ?? xtermColors().get(name)
  );
}

/** `Red`, `red-bright` and `brightRed`. */
function findBright(name: string): Color | undefined {
  const match = /^(?:bright)?([A-Z][a-z]+)$|^([a-z]+)-bright$/.exec(name);
  return match ? NAMED_COLORS.get(`${(match[1] ?? match[2]).toLowerCase()}Bright`) : undefined;
}

function findNumeric(name: string): Color | undefined {
  const bare = /^(?:rgb|hex|ansi256|ansi|fg|)\((['"]?)(.*)\1\)$/.exec(name)?.[2].trim() ?? name;
  if (bare.startsWith('#')) return hexColor(bare);
  if (/^-?[\d.]+$/.test(bare)) return paletteColor(Number(bare));

  const triple = /^(\*?)(-?[\d.]+) *, *(-?[\d.]+) *, *(-?[\d.]+)$/.exec(bare);
  if (triple) return (triple[1] ? cubeColor : rgbColor)(Number(triple[2]), Number(triple[3]), Number(triple[4]));

  const gray = /^gray(\d\d)$/.exec(name);
  if (!gray) return undefined;
  const step = Number(gray[1]);
  if (step >= 1 && step <= NAMED_GRAYS) return paletteColor(FIRST_NAMED_GRAY + step - 1);
  throw new RangeError(`the grays run from 01 to ${NAMED_GRAYS}; did you mean "gray${step < 1 ? '01' : NAMED_GRAYS}"?`);
}
