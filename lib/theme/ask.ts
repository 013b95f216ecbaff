/** Asks the terminal for its background colour, and leaves the terminal and the user's keys as they were. */

import { handleOf } from '../core/host/internals';
import { intercept } from '../kernel/host/intercept';
import { fs, tty } from '../kernel/host/runtime';
import type { Color } from '../kernel/sgr/color';
import { rgbColor } from '../kernel/sgr/make-color';

/** OSC 11 asks for the colour. Every terminal answers DA1, which so tells that no other answer will come. */
const QUESTIONS = '\x1b]11;?\x1b\\\x1b[c';
/** urxvt ends its answer in a bare ESC, with no backslash. */
const COLOR_ANSWER = /\x1b\]11;([^\x07\x1b\x9c]*)(?:[\x07\x9c]|\x1b\\?)/;
const LAST_ANSWER = /\x1b\[\?[\d;]*c/;
/** An answer that the timeout has cut short. */
const ANSWER_START = /\x1b(?:\]|\[\?)[^\x1b]*\x1b?$/;

/** The keys that send a signal, which in raw mode arrive as text. */
const SIGNALS: Readonly<Record<string, NodeJS.Signals>> = { '\x03': 'SIGINT', '\x1c': 'SIGQUIT', '\x1a': 'SIGTSTP' };
const SIGNAL_KEY = /[\x03\x1c\x1a]/;
/** How much longer the answers are waited for after such a key, so that they do not land at the shell's prompt. */
const GRACE_MS = 100;

/** The colour in an answer such as `rgb:ffff/ffff/dddd` or `#ffffdd`, whose channels have one to four digits. */
function colorIn(received: string): Color | undefined {
  const answer = COLOR_ANSWER.exec(received)?.[1] ?? '';
  const digits = `(\\w{${Math.floor(answer.length / 3)}})`;
  const form = answer.startsWith('#') ? RegExp(`^#${digits.repeat(3)}$`) : /^rgba?:(\w{1,4})\/(\w{1,4})\/(\w{1,4})/;
  const channels = form.exec(answer)?.slice(1);
  const [red, green, blue] = channels?.map((digits) => (255 * Number(`0x${digits}`)) / (16 ** digits.length - 1)) ?? [];
  return red + green + blue >= 0 ? rgbColor(red, green, blue) : undefined;
}

/** Gives typed keys back to stdin when it is first read. Doing so at once would start reading it, and keep the process alive. */
function giveBack(keys: string): void {
  if (keys === '' || !tty().isatty(0)) return;
  const { stdin } = process;
  const stop = intercept(stdin, 'read', (read, ...args) => {
    stop();
    // Outside raw mode, the terminal would have made Enter a line feed.
    stdin.unshift(Buffer.from(keys.replaceAll('\r', '\n'), 'latin1'));
    return read(...args);
  });
}

/** Writes the questions in raw mode, and gives all that arrives until their last answer. */
async function converse(timeout: number): Promise<string> {
  const fd = fs().openSync('/dev/tty', 'r+');
  const input = new (tty().ReadStream)(fd);
  // libuv opens a terminal again for itself where it can, and then closes only its own descriptor.
  const isReopened = handleOf(input)?.fd !== fd;
  let received = '';
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise<unknown>((finish) => {
      timer = setTimeout(finish, timeout);
      input.on('error', finish).setRawMode(true);
      input.on('data', (chunk: Buffer) => {
        received += chunk.toString('latin1');
        if (LAST_ANSWER.test(received)) finish(undefined);
        else if (SIGNAL_KEY.test(received)) setTimeout(finish, GRACE_MS).unref();
      });
      fs().writeSync(fd, QUESTIONS);
    });
  } finally {
    clearTimeout(timer);
    input.setRawMode(false);
    input.destroy();
    if (isReopened) fs().closeSync(fd);
  }
  return received;
}

/** The terminal's background colour, or undefined if it does not tell within `timeout` milliseconds. */
export async function askForBackground(timeout: number): Promise<Color | undefined> {
  // There may be no controlling terminal, or no right to open it.
  const received = await converse(timeout).catch(() => '');
  const keys = received.replace(LAST_ANSWER, '').replace(COLOR_ANSWER, '').replace(ANSWER_START, '');
  const signal = SIGNALS[SIGNAL_KEY.exec(keys)?.[0] as string];
  // The terminal would have sent it to the whole job, and dropped what was typed.
  if (signal) process.kill(0, signal);
  else giveBack(keys);
  return colorIn(received);
}
