/** Makes visible what cannot be seen, in the part of a line that has changed. */
import { showControls } from '../../core/escapes/controls';

const BLANKS = {
  unicode: { ' ': '·', '\t': '→', '\r': '␍' },
  ascii: { ' ': '\\x20', '\t': '\\t', '\r': '\\r' },
};

/** Spaces other than ASCII's, characters of no width, and halves of a surrogate pair. */
const UNSEEN = String.raw`(?![\0-\x7f])[\p{Z}\p{Default_Ignorable_Code_Point}\p{Cf}\p{Cs}\u2800]`;
/** An emoji's own joiners and selectors are part of its picture. */
const UNSEEN_OUTSIDE_EMOJI = new RegExp(
  String.raw`(\p{Emoji}(?:\ufe0f|\p{EMod}|\u200d\p{ExtPict}|[\u{e0020}-\u{e007f}])+)|${UNSEEN}`,
  'gu',
);
/** Cyrillic and Greek letters, and the Latin ones that they cannot be told from. */
const [LOOK_ALIKES, LATIN] = ['аеорсухіјѕАВЕКМНОРСТХοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ', 'aeopcyxijsABEKMHOPCTXoABEZHIKMNOPTYX'];

function escaped(character: string): string {
  const hex = (character.codePointAt(0) as number).toString(16);
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}

/** What a reader sees of a text. */
function appearanceOf(text: string): string {
  return text
    .normalize()
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/[\u0391-\u0458]/g, (letter) => LATIN[LOOK_ALIKES.indexOf(letter)] ?? letter);
}

/** Each space, tab and carriage return as a mark. */
export function showBlanks(text: string, unicode: boolean): string {
  return text.replace(/[ \t\r]/g, (blank) => BLANKS[unicode ? 'unicode' : 'ascii'][blank as ' ']);
}

/** Gives the function that shows the pieces of the `changed` text, which stands in place of `other`. */
export function revealerFor(changed: string, other: string, unicode: boolean): (piece: string) => string {
  const both = changed + other;
  if (/^[\n -~]*$/.test(both)) return String;
  const isOnlyBlank = /^\s*$/.test(both) && both.includes('\t');
  const looksSame = appearanceOf(changed) === appearanceOf(other);
  const showDecomposed = (letter: string): string =>
    letter !== letter.normalize() && other.includes(letter.normalize()) ? letter.replace(/\p{M}/gu, escaped) : letter;
  return (piece) => {
    const text = isOnlyBlank ? showBlanks(piece, unicode) : showControls(piece);
    if (looksSame) return text.replace(/[^\0-\x7f]/gu, escaped);
    const shown = text.replace(UNSEEN_OUTSIDE_EMOJI, (character, emoji) => emoji ?? escaped(character));
    // A tab that has no match on the other side may take the very columns that spaces take there.
    const hasLoneTab = other !== '' && !other.includes('\t');
    return shown
      .replace(/\P{M}\p{M}+/gu, showDecomposed)
      .replace(/\t/g, (tab) => (hasLoneTab ? showBlanks(tab, unicode) : tab));
  };
}

/** Where two texts first differ, for the case that they still read alike. */
export function firstDifference(before: string, after: string): string {
  let index = 0;
  while (before[index] === after[index]) index++;
  const [old, fresh] = [before, after].map(
    (text) => `U+${text.charCodeAt(index).toString(16).toUpperCase().padStart(4, '0')}`,
  );
  return `the lines read alike, but character ${index + 1} is ${old} in one and ${fresh} in the other`;
}
