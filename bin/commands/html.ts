import { basename } from 'node:path';
import { converterFor, PAGE_END, PRE_END, PRE_START, pageStart } from '../../lib/html/page';
import type { ConvertLines } from '../input/bypass';
import { strayGuesser } from '../input/bytes';
import { htmlLines } from './html-lines';

/** The parts of what `ttytint html` writes. */
export function htmlOutput(
  files: readonly string[],
  switches: ReadonlyMap<string, string>,
  warn: (problem: string) => void,
): { start: string; convert(lines: string): string; convertLines: ConvertLines; end: string } {
  const [isPage, hasClasses] = [!switches.has('--fragment'), switches.has('--classes')];
  const converter = converterFor(hasClasses, isPage);
  const guess = strayGuesser(warn);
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
    convert: (lines) => converter.convert(guess(lines.replace(/^\ufeff/, ''))),
    convertLines: (bytes) => htmlLines(bytes, converter),
    end: isPage ? PAGE_END : PRE_END,
  };
}
