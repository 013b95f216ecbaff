/** The superscripts and subscripts that Unicode has, and that common fonts draw. */
const FORMS = {
  '^': [
    '0123456789+-−=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUW⊤′∘',
    '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁᵂᵀ′°',
  ],
  _: ['0123456789+-−=()aehijklmnoprstuvx', '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ'],
};

/** Which script: `^` for above and `_` for below. */
export type ScriptMark = keyof typeof FORMS;

/** `text` raised or lowered, or undefined if one of its characters has no such form. */
export function asScript(text: string, mark: ScriptMark): string | undefined {
  const [plain, moved] = FORMS[mark];
  const characters = [...text].map((character) => moved[plain.indexOf(character)]);
  return characters.every(Boolean) ? characters.join('') : undefined;
}

/** Whether `character` is a raised or lowered letter or digit. */
export const isScript = (character: string, mark: ScriptMark): boolean =>
  FORMS[mark][1].includes(character) && character !== '′' && character !== '°';
