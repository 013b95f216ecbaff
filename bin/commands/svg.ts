import type { Background } from '../../lib/core/target/target';
import { toSvg } from '../../lib/svg/index';
import { checkRows } from '../../lib/svg/rows';
import { strayGuesser } from '../input/bytes';

/** The parts of `ttytint svg`. A picture starts with its size, so all its lines are gathered first. */
export function svgOutput(
  switches: ReadonlyMap<string, string>,
  warn: (problem: string) => void,
): { gather(lines: string): string; picture(): string } {
  const guess = strayGuesser(warn);
  let [text, rows] = ['', 0];
  return {
    gather(lines) {
      checkRows((rows += lines.split('\n').length - 1));
      text += guess(lines.replace(/^\ufeff/, ''));
      return '';
    },
    picture: () =>
      toSvg(text, {
        title: switches.get('--title'),
        background: switches.get('--background') as Background | undefined,
        columns: Number(switches.get('--columns')) || undefined,
      }),
  };
}
