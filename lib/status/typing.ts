/** Whether the user may be typing on the cursor's line. A prompt that came before we watched is not known otherwise. */
import { strip } from '../core/escapes/strip';
import { intercept } from '../core/stream/intercept';

interface Emitter {
  readonly fd?: number;
  readonly isTTY?: boolean;
  readonly isRaw?: boolean;
  listeners?(event: string): (() => void)[];
}

/** Touching `process.stdin` would open it, and make synchronous reads of it fail. */
function openTerminalInput(): Emitter | undefined {
  const handles = (process as { _getActiveHandles?(): Emitter[] })._getActiveHandles?.() ?? [];
  return handles.find(({ fd, isTTY }) => fd === 0 && isTTY);
}

function listenerNamed(emitter: Emitter | undefined, event: string): (() => void) | undefined {
  return emitter?.listeners?.(event).findLast(({ name }) => name === `on${event}`);
}

export function isReadingTerminal(): boolean {
  return openTerminalInput() !== undefined;
}

export function hasReadline(): boolean {
  const input = openTerminalInput();
  return Boolean(input?.isRaw && listenerNamed(input, 'keypress'));
}

/** readline redraws its line on a resize, so holding that output back shows what the line is. */
function readlinesLine(output: Emitter): string | undefined {
  const redraw = listenerNamed(output, 'resize');
  if (!redraw) return undefined;
  let line = '';
  const release = intercept<[text: string]>(output, 'write', (_write, text) => (line += text));
  redraw();
  release();
  return strip(line);
}

/** Between two questions readline has its default prompt, and shows nothing. */
export function hasOpenQuestion(outputs: readonly object[]): boolean {
  return hasReadline() && !outputs.some((output) => ['> ', ''].includes(readlinesLine(output) as string));
}

/** Whether a prompt library reads the keys beside readline. Such a prompt may span lines and hide the cursor. */
export function hasPromptLibrary(): boolean {
  return hasReadline() && (openTerminalInput()?.listeners?.('keypress').length as number) > 1;
}
