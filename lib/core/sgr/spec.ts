/** The spec with all its words: those of the kernel, the names of CSS and xterm, the grays and the roles. */
import { didYouMean, quote } from '../../kernel/base/errors';
import { type Code, STYLE_NAMES } from '../../kernel/sgr/codes';
import type { Color } from '../../kernel/sgr/color';
import { paletteColor } from '../../kernel/sgr/make-color';
import { colorOfSpec, parseWords, specParser, type Vocabulary } from '../../kernel/sgr/spec';
import type { Style } from '../../kernel/sgr/style';
import { cssColors, xtermColors } from './color-names';
import { BUILT_IN_ROLES, isRole, roleCode, themes } from './roles';
import type { Spec } from './spec-types';

export type { Spec };

/** `gray01` is this palette entry; the ramp's darkest and lightest have no name. */
const FIRST_NAMED_GRAY = 233;

/** How many grays have a name such as `gray07`. */
export const NAMED_GRAYS = 22;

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

function findGray(name: string): Color | undefined {
  const gray = /^gray(\d\d)$/.exec(name);
  if (!gray) return undefined;
  const step = Number(gray[1]);
  if (step >= 1 && step <= NAMED_GRAYS) return paletteColor(FIRST_NAMED_GRAY + step - 1);
  throw new RangeError(`the grays run from 01 to ${NAMED_GRAYS}; did you mean "gray${step < 1 ? '01' : NAMED_GRAYS}"?`);
}

/** `namesRole` tells which words are roles. */
function vocabularyWith(namesRole: (word: string) => boolean): Vocabulary {
  return {
    findColor: (name) => findGray(name) ?? cssColors().get(name) ?? xtermColors().get(name),
    findRole: (word) => (namesRole(word) ? roleCode(word) : undefined),
    unknownStyle: (word) => unknownStyle(word, []),
  };
}

/** The style that a spec such as `'red.bold'` names. It throws for a word that it does not know. */
export const parseSpec: (spec: Spec) => Style = /* @__PURE__ */ specParser(/* @__PURE__ */ vocabularyWith(isRole));

/** The one colour that `spec` names, whichever layer it is written for. */
export const parseColor = (spec: Spec): Color => colorOfSpec(spec, parseSpec);

/** The codes of a spec whose roles need not be in force yet. `namesRole` tells which words are roles. */
export function parseWithRoles(spec: string, namesRole: (word: string) => boolean): Code[] {
  return parseWords(spec, vocabularyWith(namesRole));
}
