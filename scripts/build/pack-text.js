/** Shortens a repetitive text with a dictionary, whose words are marked by characters that the text does not use. */

const LONGEST_WORD = 12;
const PRINTABLE = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));

/** The part of `text` that saves the most when each use becomes one character, if any saves enough to pay for its entry. */
function bestWord(text) {
  const counts = new Map();
  for (let start = 0; start < text.length; start++) {
    for (let end = start + 2; end <= Math.min(text.length, start + LONGEST_WORD); end++) {
      const word = text.slice(start, end);
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
  }
  let [best, most] = [undefined, 0];
  for (const [word, count] of counts) {
    const saved = count * (word.length - 1) - word.length - 2;
    if (saved > most) [best, most] = [word, saved];
  }
  return best;
}

/** A short expression for `text`. Each word stands at the end of the packed text, after one more of its mark. */
function packText(text) {
  let [packed, marks] = [text, ''];
  for (const mark of PRINTABLE.filter((character) => !`"\\${text}`.includes(character))) {
    const word = bestWord(packed);
    if (!word) break;
    packed = packed.split(word).join(mark) + mark + word;
    marks = mark + marks;
  }
  return `[..."${marks}"].reduce((text, mark) => {
    const parts = text.split(mark);
    return parts.join(parts.pop());
  }, "${packed}")`;
}

module.exports = { packText };
