import { basename } from 'node:path';
import { converterFor, PAGE_END, PRE_END, PRE_START, pageStart } from '../lib/html/page';
import { STRAY_BYTES } from './bytes';

/** A page is UTF-8, so a byte that was not is read as Latin-1, the likeliest of the code pages. */
function asLatin1(stray: string): string {
  const byte = stray.charCodeAt(0) & 0xff;
  return byte < 0xa0 ? '\ufffd' : String.fromCharCode(byte);
}

/** The parts of what `ttytint html` writes. */
export function htmlOutput(
  files: readonly string[],
  switches: ReadonlySet<string>,
): { start: string; convert(lines: string): string; end: string } {
  const [isPage, hasClasses] = [!switches.has('--fragment'), switches.has('--classes')];
  const converter = converterFor(hasClasses, isPage);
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
    convert: (lines) => converter.convert(lines.replace(/^\ufeff/, '').replace(STRAY_BYTES, asLatin1)),
    end: isPage ? PAGE_END : PRE_END,
  };
}
