/** What `node:readline` shows on the terminal. A prompt that came before we watched is not known otherwise. */

import { mismatch } from '../../kernel/base/errors';
import { strip } from '../../kernel/escapes/strip';
import { intercept } from '../../kernel/host/intercept';
import { openTerminalInput } from '../host/input';
import { fakeResize, READLINE_WRITES, readlineListener } from '../host/internals';

/** The part of an interface of `node:readline` or `node:readline/promises` that ttytint needs. */
export interface Readline {
  /** Whether it edits its line on a terminal. */
  readonly terminal: boolean;
  /** Shows its prompt. */
  prompt(preserveCursor?: boolean): void;
}

/** readline's prompt and line. */
export interface InputDrawing {
  /** Draws them from the cursor's row on, and puts the cursor where the user left it. */
  readonly text: string;
  /** How many of their rows are above the cursor's. */
  readonly rowsAbove: number;
}

/** The prompt that readline has between two questions, when it shows nothing. */
const IDLE_PROMPT = '> ';

/** Gives the `readline` option, and throws if it is no interface. */
export function checkReadline(given: Readline | undefined): Readline | undefined {
  if (given === undefined || typeof given?.prompt === 'function') return given;
  throw new TypeError(mismatch('readline', 'an interface of node:readline', given));
}

/** Whether the program reads its terminal, so that the user's typing may be on the cursor's line. */
export function isReadingTerminal(): boolean {
  return openTerminalInput() !== undefined;
}

/** Whether a readline interface has the terminal. */
export function hasReadline(): boolean {
  const input = openTerminalInput();
  return Boolean(input?.isRaw && readlineListener(input, 'keypress'));
}

/** Whether a prompt library reads the keys beside readline. Such a prompt may span lines and hide the cursor. */
export function hasPromptLibrary(): boolean {
  return hasReadline() && (openTerminalInput()?.listeners?.('keypress').length as number) > 1;
}

/**
 * How readline draws itself on one of `outputs`. It does that on a resize, so we fake one and catch what it writes,
 * which also keeps a muted password muted. From then on readline takes it that the screen is so.
 */
export function redrawReadline(outputs: readonly object[]): InputDrawing | undefined {
  const output = outputs.find((stream) => readlineListener(stream, 'resize'));
  if (!output) return undefined;
  let written = '';
  const release = intercept<[text: string]>(output, 'write', (_write, text) => (written += text));
  fakeResize(output);
  release();
  const [up = '', rows = 0] = READLINE_WRITES.up.exec(written) ?? [];
  return { text: written.slice(up.length), rowsAbove: Number(rows) };
}

/** What readline is doing, as far as its prompt tells: waiting for an answer, or holding keys that were typed ahead. */
export function readlineState(outputs: readonly object[]): 'idle' | 'typed' | 'asking' {
  if (!hasReadline()) return 'idle';
  const drawing = redrawReadline(outputs);
  const line = drawing && strip(drawing.text);
  if (line === '' || line === IDLE_PROMPT) return 'idle';
  return line?.startsWith(IDLE_PROMPT) && !hasPromptLibrary() ? 'typed' : 'asking';
}
