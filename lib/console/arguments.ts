/** Turns a call's arguments into those for a real console. The browser build has `browser/arguments` in front. */

import { StreamTarget } from '../core/target/target';
import { type Canvas, canvasOf } from '../core/text/canvas';
import { errorViews, withErrorViews } from '../core/text/error-views';
import { AS_CONSOLE, printf } from '../core/text/printf';
import { hasSpan } from '../core/text/span';
import { adapt } from '../kernel/escapes/adapt';
import { hasLink } from '../kernel/escapes/links';
import { auto } from '../kernel/host/auto';
import { isBunOrDeno, type Stream } from '../kernel/host/process';
import { knownLevel, levelWhen } from '../kernel/target/levels';
import { applyParams, withDefaults } from './apply-defaults';
import { stylesFor } from './defaults';
import { groupIndent } from './groups';
import type { Inspector } from './inspection';
import type { Method } from './methods';
import { type AnyConsole, adaptsFor, isLeftAlone, state, streamOf } from './state';

/**
 * The same array if the call has nothing to style or change, and otherwise one finished string.
 * A console with no `inspector` colours objects by a decision of its own.
 */
export function prepare(
  target: AnyConsole,
  method: Method,
  given: unknown[],
  inspector: Inspector | undefined,
): unknown[] {
  const styles = stylesFor(method);
  const viewed = errorViews.length > 0 ? withErrorViews(given) : given;
  const args = styles ? applyParams(viewed, styles) : viewed;
  const mustFormat =
    hasSpan(args) ||
    (mayAdapt() && adaptsFor(streamOf(target, method)) && args.some(mayHoldCodes)) ||
    (!inspector && args.some(isInspected) && overrulesTerminalTest() && !isLeftAlone(streamOf(target, method)));
  if (!mustFormat && (!styles || args.length === 0)) return args;

  const stream = streamOf(target, method);
  const level = knownLevel(stream);
  const options = styles && level > 0 ? withDefaults(AS_CONSOLE, styles, args.length) : AS_CONSOLE;
  if (!mustFormat && options === AS_CONSOLE) return args;

  const canvas = canvasOf(
    new StreamTarget(stream, level, () => groupIndent(target)),
    undefined,
    inspector?.(stream, level),
  );
  return [adapted(printf(args, canvas, options), stream, canvas)];
}

/** It spares the usual call a look at its stream. */
const mayAdapt = (): boolean => state.adaptsEverything || auto.current !== undefined;

function adapted(text: string, stream: Stream, { level, target }: Canvas): string {
  return adaptsFor(stream) ? adapt(text, level, hasLink(text) && target.links, false) : text;
}

function mayHoldCodes(value: unknown): boolean {
  return typeof value === 'string' ? value.includes('\x1b') : typeof value === 'symbol' || Object(value) === value;
}

function isInspected(value: unknown): boolean {
  return typeof value !== 'string';
}

/** Left alone, a console colours on a terminal and nowhere else. */
function overrulesTerminalTest(): boolean {
  return levelWhen(false) > 0 || levelWhen(true) === 0;
}

/** Renders the styled arguments and adapts the others, where either is needed. It applies no default styles. */
export function finish(target: AnyConsole, stream: Stream, args: unknown[]): unknown[] {
  if (!hasSpan(args) && !(isBunOrDeno() && adaptsFor(stream) && args.some(mayHoldCodes))) return args;
  const canvas = canvasOf(new StreamTarget(stream, knownLevel(stream), () => groupIndent(target)));
  const text = printf(args, canvas, AS_CONSOLE);
  return [isBunOrDeno() ? adapted(text, stream, canvas) : text];
}
