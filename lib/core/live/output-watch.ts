/** Sees the program's own output before it reaches the screen that a region is on. */

import { auto } from '../../kernel/host/auto';
import { intercept } from '../../kernel/host/intercept';
import { isBunOrDeno, isTerminal, type Stream, stderr, stdout } from '../../kernel/host/process';
import { fs } from '../../kernel/host/runtime';
import { isUtf8, isWritable } from '../../kernel/host/writable';
import { isStyled } from '../../kernel/text/mark';
import { isLocalTerminal } from '../target/live';
import { hasWritten, markWritten, standardPipes } from '../target/pipes';
import { canvasFor } from '../text/canvas';
import { draw } from '../text/render';
import { CONSOLE_METHODS } from './hold';
import type { TerminalStream } from './terminal-stream';

type Chunk = string | Uint8Array;
type WriteArguments = [chunk: Chunk, ...rest: unknown[]];

/** What a region does about output that is not its own. */
export interface OutputListener {
  /** Whether the write under way is the region's own. */
  isWriting(): boolean;
  /** Gives what must go before and after `chunk`, in the same write. */
  surround(chunk: Chunk): readonly [before: string, after: string];
  /** Writes to the region's own stream. */
  write(text: string): void;
  /** Draws again, since the decision whether it is live may have changed. */
  draw(): void;
}

/** Whether `screen` is the terminal of the process, which stdout, stderr and stdin may share. */
export function isProcessTerminal(screen: TerminalStream): boolean {
  return isTerminal(screen) && (typeof screen.fd === 'number' || isLocalTerminal(screen));
}

/** The streams whose text appears on `screen` at once. */
export function streamsOn(screen: TerminalStream): object[] {
  const standard = isProcessTerminal(screen) ? [stdout(), stderr()].filter(isTerminal) : [];
  return [...new Set([screen, ...standard])].filter(isWritable);
}

/** Whether two terminal streams are known to be opened on different devices, as after `>/dev/pts/3`. */
function areApart(first: Stream, second: Stream): boolean {
  if (first === second || typeof first.fd !== 'number' || typeof second.fd !== 'number') return false;
  return fs().fstatSync(first.fd).rdev !== fs().fstatSync(second.fd).rdev;
}

/** The arguments of `write`, with a text in another encoding turned into its bytes. */
function normalized([chunk, ...rest]: WriteArguments): WriteArguments {
  const [encoding, callback] = rest;
  const isEncoded = typeof chunk === 'string' && typeof encoding === 'string' && !isUtf8(encoding);
  return isEncoded ? [Buffer.from(chunk, encoding as BufferEncoding), callback] : [chunk, ...rest];
}

function joined(before: string, chunk: Chunk, after: string): Chunk {
  return typeof chunk === 'string'
    ? before + chunk + after
    : Buffer.concat([Buffer.from(before), chunk, Buffer.from(after)]);
}

/** Starts to watch, and gives the functions that end it. */
export function watchOutput(screen: TerminalStream, listener: OutputListener): (() => void)[] {
  const inThreeWrites = (chunk: Chunk, write: () => unknown): unknown => {
    const [before, after] = listener.surround(chunk);
    listener.write(before);
    try {
      return write();
    } finally {
      listener.write(after);
    }
  };

  const undo = streamsOn(screen).map((stream) => {
    const isApart = areApart(stream, screen);
    return intercept<WriteArguments>(stream, 'write', (write, ...args) => {
      // `auto` may have come first, and would then draw the value only after we had let it pass.
      if (auto.current && isStyled(args[0])) args[0] = draw(args[0], canvasFor(stream));
      const isChunk = typeof args[0] === 'string' || ArrayBuffer.isView(args[0]);
      if (listener.isWriting() || !isChunk || !args[0].length) return write(...args);
      const [chunk, ...rest] = normalized(args);
      if (isApart) return inThreeWrites(chunk, () => write(...args));
      const [before, after] = listener.surround(chunk);
      return before + after === '' ? write(...args) : write(joined(before, chunk, after), ...rest);
    });
  });
  if (!isTerminal(screen) || !isLocalTerminal(screen)) return undo;

  for (const pipe of standardPipes()) {
    if (hasWritten(pipe)) continue;
    const stop = intercept<WriteArguments>(pipe, 'write', (write, ...args) => {
      stop();
      markWritten(pipe);
      listener.draw();
      return write(...args);
    });
    undo.push(stop);
  }
  for (const name of isBunOrDeno() ? CONSOLE_METHODS : []) {
    undo.push(intercept(console, name, (call, ...args) => inThreeWrites('\n', () => call(...args))));
  }
  return undo;
}
