/** Whether the user may be typing on the cursor's line. A prompt that came before we watched is not known otherwise. */

import { strip } from '../escapes/strip';
import { type Input, openTerminalInput } from '../host/input';
import { intercept } from '../host/intercept';

function listenerNamed(emitter: Input | undefined, event: string): (() => void) | undefined {
  return emitter?.listeners?.(event).findLast(({ name }) => name === `on${event}`);
}

/** Whether the program reads its terminal, so that the user's typing may be on the cursor's line. */
export function isReadingTerminal(): boolean {
  return openTerminalInput() !== undefined;
}

/** Whether a readline interface has the terminal. */
export function hasReadline(): boolean {
  const input = openTerminalInput();
  return Boolean(input?.isRaw && listenerNamed(input, 'keypress'));
}

/**
 * The prompt and the input that readline shows on `output`. It redraws them on a resize, so we fake one and catch
 * what it writes.
 */
function readlinesLine(output: Input): string | undefined {
  const redraw = listenerNamed(output, 'resize');
  if (!redraw) return undefined;
  let line = '';
  const release = intercept<[text: string]>(output, 'write', (_write, text) => (line += text));
  redraw();
  release();
  return strip(line);
}

/** Whether readline is waiting for an answer. Between two questions it has its default prompt, and shows nothing. */
export function hasOpenQuestion(outputs: readonly object[]): boolean {
  return hasReadline() && !outputs.some((output) => ['> ', ''].includes(readlinesLine(output) as string));
}

/** Whether a prompt library reads the keys beside readline. Such a prompt may span lines and hide the cursor. */
export function hasPromptLibrary(): boolean {
  return hasReadline() && (openTerminalInput()?.listeners?.('keypress').length as number) > 1;
}
