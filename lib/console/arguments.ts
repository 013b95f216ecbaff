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
import type { Inspector } from './inspection';
import type { Method } from './methods';
import { state, streamOf, type Target } from './state';

/** Methods that would print a styled value without going through a patched one. */
export const SELF_FORMATTING_METHODS: readonly string[] = [];

/**
 * The same array if the call has nothing to style or change, and otherwise one finished string.
 * A console with no `inspector` colours objects by a decision of its own.
 */
export function prepare(target: Target, method: Method, given: unknown[], inspector: Inspector | undefined): unknown[] {
  const styles = stylesFor(method);
  const args = styles ? applyParams(given, styles) : given;
  const mustFormat =
    hasSpan(args) ||
    (state.adaptsEverything && args.some(mayHoldCodes)) ||
    (!inspector && args.some(isInspected) && overrulesTerminalTest());
  if (!mustFormat && (!styles || args.length === 0)) return args;

  const stream = streamOf(target, method);
  const level = knownLevel(stream);
  const options = styles && level > 0 ? withDefaults(AS_CONSOLE, styles, args.length) : AS_CONSOLE;
  if (!mustFormat && options === AS_CONSOLE) return args;

  const inspection = inspector ? inspector(stream, level) : CANVASES[level].inspection;
  const text = printf(args, { level, clean: undefined, inspection }, options);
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
