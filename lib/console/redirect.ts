/** For `stderr(true)`: the console methods that write to stdout without calling `log`. */
import { adapt } from '../core/escapes/adapt';
import { stderr } from '../core/host/process';
import { consoles } from '../core/host/runtime';
import { knownLevel } from '../core/target/levels';
import type { AnyConsole } from './state';

/** Those that do so only on Bun or Deno, apart from `table`. */
export const NATIVE_METHODS = ['count', 'countReset', 'time', 'timeLog', 'timeEnd', 'trace', 'clear'];

/** A console of Node's kind that hands what it would write to `print`, with the colours that stderr can show. */
export function consoleThrough(print: (text: string) => void): AnyConsole {
  const write = (text: string): void => print(adapt(text.replace(/\n$/, ''), knownLevel(stderr()), undefined, false));
  const stdout = { write } as unknown as NodeJS.WritableStream;
  return new (consoles().Console)({ stdout, ignoreErrors: false, colorMode: true }) as unknown as AnyConsole;
}
