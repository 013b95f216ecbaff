/** Turns a call's arguments into those for a real console. The browser build has `browser/arguments` in front. */
import { adapt } from '../core/escapes/adapt';
import { hasSequence } from '../core/escapes/scanner';
import type { Stream } from '../core/stream/host';
import { knownLevel, levelWhen } from '../core/stream/levels';
import { AS_CONSOLE, printf } from '../core/text/printf';
import { CANVASES } from '../core/text/render';
import { hasSpan } from '../core/text/span';
import { applyParams, withDefaults } from './apply-defaults';
import { stylesFor } from './defaults';
import type { Method } from './methods';
import { state, streamOf, type Target } from './state';

/** Methods that would print a styled value without going through a patched one. */
export const SELF_FORMATTING_METHODS: readonly string[] = [];

/**
 * The same array if the call has nothing to style or change, and otherwise one finished string.
 * `followsDecision` says whether the console colours objects by our decision or by its own.
 */
export function prepare(target: Target, method: Method, given: unknown[], followsDecision: boolean): unknown[] {
  const styles = stylesFor(method);
  const args = styles ? applyParams(given, styles) : given;
  const mustFormat =
    hasSpan(args) ||
    (state.adaptsEverything && args.some(mayHoldCodes)) ||
    (!followsDecision && args.some(isInspected) && overrulesTerminalTest());
  if (!mustFormat && (!styles || args.length === 0)) return args;

  const level = knownLevel(streamOf(target, method));
  const options = styles && level > 0 ? withDefaults(AS_CONSOLE, styles, args.length) : AS_CONSOLE;
  if (!mustFormat && options === AS_CONSOLE) return args;

  const text = printf(args, CANVASES[level], options);
  return [state.adaptsEverything ? adapt(text, level) : text];
}

function mayHoldCodes(value: unknown): boolean {
  return typeof value === 'string' ? hasSequence(value) : typeof value === 'symbol' || Object(value) === value;
}

function isInspected(value: unknown): boolean {
  return typeof value !== 'string';
}

/** Left alone, a console colours on a terminal and nowhere else. */
function overrulesTerminalTest(): boolean {
  return levelWhen(false) > 0 || levelWhen(true) === 0;
}

/** Renders the styled arguments, if there are any, and applies no default styles. */
export function finish(stream: Stream, args: unknown[]): unknown[] {
  return hasSpan(args) ? [printf(args, CANVASES[knownLevel(stream)], AS_CONSOLE)] : args;
}
