import { basename } from 'node:path';
import { converterFor, PAGE_END, PRE_END, PRE_START, pageStart } from '../../lib/html/page';
import { STRAY_BYTES } from '../input/bytes';

/** The characters of windows-1252 from 0x80 to 0x9f. Above those it is Latin-1. */
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';

/** A page is UTF-8, so a byte that was not is read as windows-1252, the likeliest of the code pages. */
function guessed(stray: string): string {
  const byte = stray.charCodeAt(0) & 0xff;
  return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
}

/** The parts of what `ttytint html` writes. */
export function htmlOutput(
  files: readonly string[],
  switches: ReadonlyMap<string, string>,
  warn: (problem: string) => void,
): { start: string; convert(lines: string): string; end: string } {
  const [isPage, hasClasses] = [!switches.has('--fragment'), switches.has('--classes')];
  const converter = converterFor(hasClasses, isPage);
  let hasWarned = false;
  const guess = (stray: string): string => {
    if (!hasWarned) warn('read bytes that are not UTF-8 as windows-1252; if that is wrong, give --encoding');
    hasWarned = true;
    return guessed(stray);
  };
  return {
    start: isPage
      ? pageStart(
          files
            .filter((file) => file !== '-')
            .map((file) => basename(file))
            .join(', ') || 'Output',
          hasClasses,
        )
      : PRE_START,
    convert: (lines) => converter.convert(lines.replace(/^\ufeff/, '').replace(STRAY_BYTES, guess)),
    end: isPage ? PAGE_END : PRE_END,
  };
}
