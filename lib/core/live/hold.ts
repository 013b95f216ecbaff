/** Keeps what the console and loggers write while a prompt has the terminal, and writes it afterwards. */

import { intercept } from '../../kernel/host/intercept';
import { CONSOLE_STREAMS } from '../../kernel/host/internals';
import { isBunOrDeno } from '../../kernel/host/process';
import type { Writable } from '../../kernel/host/writable';
import type { Ending } from '../output/ending';
import { held } from '../output/held';

/** The methods by which the consoles of Bun and Deno write. */
export const CONSOLE_METHODS = ['log', 'info', 'warn', 'error', 'debug', 'table', 'dir', 'trace'];

type Postpone = (write: () => unknown) => void;

/** Leads the console's output to `postpone`, and gives the functions that undo that. */
function divertConsole(postpone: Postpone): (() => void)[] {
  if (isBunOrDeno()) {
    return CONSOLE_METHODS.map((name) => intercept(console, name, (call, ...args) => postpone(() => call(...args))));
  }
  // Replacing the streams also reaches a method that was taken off the console earlier.
  const streams = console as unknown as Record<string, Writable | undefined>;
  return Object.values(CONSOLE_STREAMS).flatMap((name) => {
    const stream = streams[name];
    if (!stream) return [];
    const write: Writable['write'] = (...args) => postpone(() => stream.write(...args));
    streams[name] = new Proxy(stream, { get: (_, key) => (key === 'write' ? write : Reflect.get(stream, key)) });
    return () => {
      streams[name] = stream;
    };
  });
}

/** One stretch of held output. Holds that nest or overlap share it. */
class Hold {
  users = 0;
  private readonly writes: (() => unknown)[] = [];
  private readonly undo: (() => void)[];
  private readonly outer = held.postpone;
  private readonly beforeEnd: () => void;
  private readonly ending: Ending;

  constructor(beforeEnd: () => void, ending: Ending) {
    this.ending = ending;
    this.beforeEnd = beforeEnd;
    held.postpone = this.postpone;
    this.undo = divertConsole(this.postpone);
    ending.earlyAtExit.add(this.flush);
  }

  end(): void {
    if (current !== this) return;
    current = undefined;
    held.postpone = this.outer;
    for (const step of this.undo) step();
    this.ending.earlyAtExit.delete(this.flush);
    this.ending.signals.delete(this);
    for (const write of this.writes) write();
  }

  private readonly postpone: Postpone = (write) => {
    this.writes.push(write);
    this.ending.signals.add(this, true);
  };

  /** Ends the hold before its work has ended, at exit or at a signal. */
  readonly flush = (): void => {
    if (current === this) this.beforeEnd();
    this.end();
  };
}

let current: Hold | undefined;

/** Starts to hold output, and gives the function that ends that. `beforeEarlyEnd` is called if the process ends first. */
export function holdOutput(beforeEarlyEnd: () => void, ending: Ending): () => void {
  const hold = (current ??= new Hold(beforeEarlyEnd, ending));
  hold.users++;
  return () => {
    if (--hold.users === 0) hold.end();
  };
}
