import { inspectValue } from '../core/text/inspection';
import { ansi, join, type Styled } from '../core/text/styled';

/** Node's own limits, for what hangs on an error and is no error itself. */
const DEPTH = 2;
const LONGEST_LIST = 100;

const LINKS = ['cause', 'errors', 'error', 'suppressed'];

/** The objects through which `value` may lead to further errors. No getter is called, as in `inspect`. */
function linksOf(value: object): object[] {
  const keys = Array.isArray(value) ? Object.keys(value) : LINKS;
  return keys
    .map((key) => Object.getOwnPropertyDescriptor(value, key)?.value)
    .filter((link) => link && typeof link === 'object');
}

/** An error as Node prints it, with all of its causes and members however many. */
function describeError(error: unknown): string {
  const seen = new Set<object>();
  let levels = 0;
  let maxArrayLength = LONGEST_LIST;
  // Each object counts where it is first met. Errors that list each other have far too many longer paths.
  for (let level = new Set([Object(error)]); level.size > 0; levels++) {
    for (const value of level) {
      seen.add(value);
      if (Array.isArray(value)) maxArrayLength = Math.max(maxArrayLength, value.length);
    }
    level = new Set([...level].flatMap(linksOf).filter((link) => !seen.has(link)));
  }
  return inspectValue(error, { depth: DEPTH + levels, maxArrayLength });
}

const FRAME = /^\s+(?:at |\.\.\. \d+ lines matching)/;
const FOREIGN_FRAME = /[ (]node:|[\\/]node_modules[\\/]|^\s+\.\.\. /;
const CAUSE = /^\s*\[cause\]: /;
const FIRST_OF_MESSAGE = /^\s*(?:\[cause\]: |(?:\w+: )?\[?\w*(?:Error|Exception)\b)/;

/** The first of the lines that hold the message of the stack which starts at `frame`. */
function startOfMessage(lines: readonly string[], frame: number): number {
  for (let index = frame - 1; !FRAME.test(lines[index]); index--) {
    if (index === 0 || FIRST_OF_MESSAGE.test(lines[index])) return index;
  }
  return frame - 1;
}

/** The description of an error, in which the messages stand out and the frames of other people's code are dim. */
export function styledError(error: unknown): Styled {
  const lines = (typeof error === 'string' ? error : describeError(error)).split(/\r?\n/);
  const isMessage = lines.map((line, index) => index === 0 || CAUSE.test(line));
  for (let index = 1; index < lines.length; index++) {
    if (FRAME.test(lines[index]) && !FRAME.test(lines[index - 1]))
      isMessage.fill(true, startOfMessage(lines, index), index);
  }
  const styledLines = lines.map((line, index) => {
    if (isMessage[index]) return ansi(line).color('error.bold');
    return FRAME.test(line) && FOREIGN_FRAME.test(line) ? ansi(line).color('muted') : line;
  });
  return join(styledLines, '\n');
}
