import { INSIDE } from './graphemes';
import { Passage } from './passage';

export interface WrapOptions {
  /** Breaks a word that is wider than a line. Off unless given. */
  hard?: boolean;
  /** Drops the spaces at both ends of each line. On unless given. */
  trim?: boolean;
}

const SPACE = 0x20;

export function wrapText(text: string, columns: number, { hard = false, trim = true }: WrapOptions): string {
  const passage = new Passage(text);
  const { plain, cells } = passage;
  const isSpace = (index: number): boolean => plain.charCodeAt(index) === SPACE && cells[index + 1] !== INSIDE;
  let result = '';

  const addRow = (start: number, end: number, lineBreak: string): void => {
    let last = end;
    while (trim && last > start && isSpace(last - 1)) last--;
    result += passage.cut(start, last) + lineBreak;
  };

  const addLine = (lineStart: number, lineEnd: number, lineBreak: string): void => {
    let start = lineStart;
    while (trim && start < lineEnd && isSpace(start)) start++;
    let used = 0;
    let wordStart = start;
    let usedBeforeWord = 0;
    for (let index = start; index < lineEnd; index++) {
      const width = cells[index];
      if (width === INSIDE) continue;
      const isGap = isSpace(index);
      if (used + width > columns && width > 0 && !(isGap && trim)) {
        if (!isGap && wordStart > start) {
          addRow(start, wordStart, '\n');
          start = wordStart;
          used -= usedBeforeWord;
        }
        if ((hard || isGap) && used > 0 && used + width > columns) {
          addRow(start, index, '\n');
          start = index;
          used = 0;
        }
      }
      used += width;
      if (isGap) {
        wordStart = index + 1;
        usedBeforeWord = used;
      }
    }
    addRow(start, lineEnd, lineBreak);
  };

  let lineStart = 0;
  for (let feed = plain.indexOf('\n'); feed >= 0; feed = plain.indexOf('\n', lineStart)) {
    const lineEnd = plain[feed - 1] === '\r' ? feed - 1 : feed;
    addLine(lineStart, lineEnd, plain.slice(lineEnd, feed + 1));
    lineStart = feed + 1;
  }
  addLine(lineStart, plain.length, '');
  return result + passage.cut(plain.length, plain.length);
}
