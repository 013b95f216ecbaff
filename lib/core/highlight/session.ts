import { roleStyle } from '../sgr/roles';
import type { LineScanner } from './run-types';

/**
 * Scans a session at a prompt, in which what follows the prompt is code and the output is plain. `command` is the
 * scanner of a command that a backslash has continued.
 */
export function sessionScanner(start: () => LineScanner, prompt: RegExp, command?: LineScanner): LineScanner {
  return {
    next(line) {
      const { length } = prompt.exec(line)?.[0] ?? '';
      if (length === 0 && !command) return [];
      const scanner = command ?? start();
      command = line.endsWith('\\') ? scanner : undefined;
      const runs = scanner.next(line.slice(length)).map(({ end, style }) => ({ end: length + end, style }));
      return [{ end: length, style: roleStyle('muted') }, ...runs];
    },
    copy: () => sessionScanner(start, prompt, command?.copy()),
  };
}
