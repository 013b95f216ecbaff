/** The one grammar for naming a style in a string. */
import { memoize } from '../base/cache';
import { mismatch, quote } from '../base/errors';
import {
  ATTRIBUTE_ALIASES,
  ATTRIBUTES,
  BACKGROUND,
  BACKGROUND_COLOR,
  type Code,
  colorCode,
  NAMED_COLORS,
  namedCode,
  type StyleName,
  TEXT,
  TEXT_COLOR,
  UNDERLINE_KIND_NAMES,
  underlineCode,
} from './codes';
import { BRIGHT, type Color, DEFAULT_COLOR, PALETTE } from './color';
import { cubeColor, hexColor, paletteColor, rgbColor } from './make-color';
import { Style } from './style';

/** A style as text: words joined by `.` or given as an array, such as `'red.bold'` or `['#f80', 'bg-blue', 208]`. */
export type Spec<Word = StyleName> = Word | (string & {}) | number | readonly (Word | (string & {}) | number)[];

/** Gives the style that a spec names. It throws for a word that it does not know. */
export type ParseSpec = (spec: Spec) => Style;

/** The words of a spec that a package adds to those of the kernel. */
export interface Vocabulary {
  findColor?(name: string): Color | undefined;
  /** The code of `word`, if that is a role. */
  findRole?(word: string): Code | undefined;
  unknownStyle(word: string): TypeError;
}

/** The parser of specs with the words of `vocabulary`. It remembers its results. */
export function specParser(vocabulary: Vocabulary): ParseSpec {
  const parseText = memoize((text: string): Style => new Style(parseWords(text, vocabulary)));
  return (spec) => parseText(typeof spec === 'string' ? spec : specAsText(spec));
}

/** The parser that knows only the kernel's words. */
export const parseBasicSpec = /* @__PURE__ */ specParser({
  unknownStyle: (word) =>
    new TypeError(`Unknown style ${quote(word)}; the names of CSS, xterm and themes are in the package ttytint`),
});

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
export function colorOfSpec(spec: Spec, parse: ParseSpec): Color {
  const { codes } = parse(spec);
  const color = codes.length === 1 ? codes[0].color : undefined;
  if (color === undefined) throw new TypeError(`${quote(String(spec))} is not one colour`);
  return color;
}

/** The codes of a spec that is given as text. */
export function parseWords(spec: string, vocabulary: Vocabulary): Code[] {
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
    const role = isMarkedBackground ? undefined : vocabulary.findRole?.(word);
    if (role) {
      codes.push(role);
    } else if (pair) {
      if (pair[1]) addColor(hexColor(`#${pair[1]}`), false);
      addColor(hexColor(`#${pair[2]}`), true);
    } else if (!isMarkedBackground && isAttribute(word)) {
      codes.push(namedCode(word));
    } else if (!isMarkedBackground && /^underline[^a-z]/.test(word)) {
      codes.push(underlineCode(readColor(colorAfter('underline', word, vocabulary), word, vocabulary)));
    } else {
      const background = backgroundWord(word, vocabulary);
      addColor(readColor(background ?? word, word, vocabulary), isMarkedBackground || background !== undefined);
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
function backgroundWord(word: string, vocabulary: Vocabulary): string | undefined {
  if (word.startsWith('bg-')) return word.slice(3);
  if (word.length > 2 && word.endsWith('Bg')) return word.slice(0, -2);
  return /^bg[^a-z]/.test(word) ? colorAfter('bg', word, vocabulary) : undefined;
}

/** The colour that follows `prefix` in a word. Its capital is camel case, unless only an xterm name fits. */
function colorAfter(prefix: string, word: string, vocabulary: Vocabulary): string {
  const name = word.slice(prefix.length);
  const camel = name[0].toLowerCase() + name.slice(1);
  return findColor(camel, vocabulary) === undefined ? name : camel;
}

function readColor(name: string, word: string, vocabulary: Vocabulary): Color {
  let color: Color | undefined;
  try {
    color = findColor(name, vocabulary);
  } catch (error) {
    (error as Error).message = `Bad colour ${quote(word)}: ${(error as Error).message}`;
    throw error;
  }
  if (color !== undefined) return color;
  throw vocabulary.unknownStyle(word);
}

function findColor(name: string, vocabulary: Vocabulary): Color | undefined {
  if (name === 'default') return DEFAULT_COLOR;
  return NAMED_COLORS.get(name) ?? findBright(name) ?? findNumeric(name) ?? vocabulary.findColor?.(name);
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
  return triple
    ? (triple[1] ? cubeColor : rgbColor)(Number(triple[2]), Number(triple[3]), Number(triple[4]))
    : undefined;
}
