/** The frames of an error's stack, and the source that they name. */
import { parseV8OrIeString } from 'error-stack-parser-es/lite';
import { fs, paths, urls } from '../core/base/runtime';

/** One call of a stack. */
export interface StackFrame {
  /** Its line of the stack, by which recursion is known. */
  readonly text: string;
  readonly name: string | undefined;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** Whether it is the program's, and not Node's or a dependency's. */
  readonly isOwn: boolean;
}

const FRAMES = /(?:\n {4}at [^\n]{1,2000}(?![^\n]))+/y;
const FRAME_START = /\n {4}at /;
const FOREIGN = /^node:|(?:^|[\\/])node_modules[\\/]|^<anonymous>$|^index \d+$|^native$/;
const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|coffee)$/;
const LARGEST_SOURCE = 5_000_000;

function pathOf(file: string | undefined): string | undefined {
  try {
    return file?.startsWith('file:') ? urls().fileURLToPath(file) : file;
  } catch {
    return file;
  }
}

/**
 * The frames of `stack`. They are real if they follow `message`, whose own text may look like frames.
 * Where the stack does not hold the message, nobody can tell, and no file that they name may be read.
 */
export function framesOf(stack: string, message: string): { frames: StackFrame[]; areReal: boolean } {
  const at = message === '' ? -1 : stack.indexOf(`: ${message}`);
  const headerEnd = at >= 0 ? at + message.length + 2 : 0;
  const gap = stack.slice(headerEnd).search(FRAME_START);
  FRAMES.lastIndex = headerEnd + gap;
  const lines = gap < 0 ? '' : (FRAMES.exec(stack)?.[0] ?? '');
  const frames = parseV8OrIeString(lines).map(({ function: name, file: given, line, col, raw }): StackFrame => {
    const file = pathOf(given);
    return {
      text: String(raw),
      name,
      file,
      line,
      column: col,
      isOwn: line !== undefined && !FOREIGN.test(String(file)),
    };
  });
  return { frames, areReal: message === '' ? !stack.slice(0, gap).includes(': ') : at >= 0 && gap === 0 };
}

/** The text of a regular source file of bounded size, or undefined for any other. */
export function readSource(file: string): string | undefined {
  try {
    const stats = paths().isAbsolute(file) && SOURCE_FILE.test(file) ? fs().statSync(file) : undefined;
    return stats?.isFile() && stats.size <= LARGEST_SOURCE ? fs().readFileSync(file, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}
