import { ansi, join, type Styled } from '../../core/text/styled';
import { describeError } from './describe';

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
