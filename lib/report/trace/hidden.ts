/** What Node prints of an uncaught error, and keeps out of its `stack`. */

import { attempt } from '../../kernel/base/attempt';
import { privateSymbol } from '../../kernel/host/internals';
import { vm } from '../../kernel/host/runtime';
import { type Quote, splitQuote } from './stack';

const SCRIPT_NAME = 'ttytint:quote';

/**
 * The quote that Node has attached to `error` out of sight. `vm` puts it before the stack of an error that passes
 * through, as `require` does for a syntax error, and that is where it stays.
 */
export function revealQuote(error: Error): Quote | undefined {
  const { stack } = error;
  const key = Symbol.for(SCRIPT_NAME);
  Reflect.set(globalThis, key, error);
  attempt(() => vm().runInThisContext(`throw globalThis[Symbol.for('${SCRIPT_NAME}')]`, SCRIPT_NAME));
  Reflect.deleteProperty(globalThis, key);
  const [quote] = splitQuote(String(error.stack));
  if (quote?.file !== SCRIPT_NAME) return quote;
  error.stack = stack;
  return undefined;
}

/** Whether a stack is that of a syntax error in an ES module. Its quote is where it arose, and no frame has that. */
export function isFromModuleLoader(stack: unknown): boolean {
  return typeof stack === 'string' && /^SyntaxError: .*\n {4}at .*node:internal\/modules\/esm\//.test(stack);
}

/** Whether Node has thrown `error` for an `'error'` event that nobody listened to. */
export const isFromEvent = (error: Error): boolean =>
  privateSymbol(error, 'kEnhanceStackBeforeInspector') !== undefined;

/** The stack of `error`, with the place of an `'error'` event that nobody listened to, or of a module's syntax error. */
export function fullStack(error: Error): unknown {
  if (isFromModuleLoader(error.stack)) revealQuote(error);
  const key = attempt(() => privateSymbol(error, 'kEnhanceStackBeforeInspector'));
  return key ? Reflect.get(error, key)() : error.stack;
}
