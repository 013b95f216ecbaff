/** The console methods that write without calling `log`, for `stderr(true)` and for adapting on Bun and Deno. */
import { adapt } from '../escapes/adapt';
import { consoles } from '../host/runtime';
import { knownLevel } from '../target/levels';
import type { AnyConsole } from './state';

/** Those that do so only on Bun or Deno, apart from `table`. */
export const NATIVE_METHODS = ['count', 'countReset', 'time', 'timeLog', 'timeEnd', 'trace', 'clear'];

/** A console of Node's kind that hands what it would write to `print`, with the colours that `stream` can show. */
export function consoleThrough(stream: () => object, print: (text: string) => void): AnyConsole {
  const write = (text: string): void => print(adapt(text.replace(/\n$/, ''), knownLevel(stream()), undefined, false));
  const stdout = { write } as unknown as NodeJS.WritableStream;
  return new (consoles().Console)({ stdout, ignoreErrors: false, colorMode: true }) as unknown as AnyConsole;
}
