/** The folding sections of CI services. */
import { strip } from '../core/escapes/strip';
import { ciService, githubCommand } from '../core/stream/ci';

let sections = 0;

/** `heading`, which is one line, with `body` under it. Where a service folds, `body` starts closed unless `isOpen`. */
export function folded(heading: string, body: string, isOpen: boolean): string {
  const service = ciService();
  if (service === 'gitlab') {
    const marker = (edge: string, options = ''): string =>
      `\x1b[0Ksection_${edge}:${Math.floor(Date.now() / 1000)}:ttytint_${process.pid}_${sections}${options}\r\x1b[0K`;
    sections++;
    return `${marker('start', isOpen ? '' : '[collapsed=true]')}${heading}\n${body}${marker('end')}\n`;
  }
  // GitHub's groups always start closed and do not nest, so open output, and that with groups of its own, gets none.
  if (service !== 'github' || isOpen || /^\s*::group::|##\[group\]/m.test(body)) return `${heading}\n${body}`;
  return githubCommand('group', strip(heading)) + body + githubCommand('endgroup', '');
}
