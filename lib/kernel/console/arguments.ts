/** Turns a call's arguments into those for a real console. */

import { adapt } from '../escapes/adapt';
import { hasLink } from '../escapes/links';
import { auto } from '../host/auto';
import { isBunOrDeno, type Stream } from '../host/process';
import { knownLevel, levelWhen } from '../target/levels';
import { type Canvas, canvasOf } from '../text/canvas';
import { AS_CONSOLE, printf } from '../text/printf';
import type { Renderer } from '../text/renderer';
import { hasSpan } from '../text/span';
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
  renderer: Renderer,
  target: AnyConsole,
  method: Method,
  given: unknown[],
  inspector: Inspector | undefined,
): unknown[] {
  const styles = stylesFor(method);
  const args = styles ? applyParams(given, styles) : given;
  const mustFormat =
    hasSpan(args) ||
    (mayAdapt() && adaptsFor(streamOf(target, method)) && args.some(mayHoldCodes)) ||
    (!inspector && args.some(isInspected) && overrulesTerminalTest() && !isLeftAlone(streamOf(target, method)));
  if (!mustFormat && (!styles || args.length === 0)) return args;

  const stream = streamOf(target, method);
  const level = knownLevel(stream);
  const options = styles && level > 0 ? withDefaults(renderer, AS_CONSOLE, styles, args.length) : AS_CONSOLE;
  if (!mustFormat && options === AS_CONSOLE) return args;

  const canvas = canvasOf(
    renderer.targetOf(stream, level, () => groupIndent(target)),
    undefined,
    inspector?.(stream, level),
  );
  return [adapted(printf(renderer, args, canvas, options), stream, canvas)];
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
export function finish(renderer: Renderer, target: AnyConsole, stream: Stream, args: unknown[]): unknown[] {
  if (!hasSpan(args) && !(isBunOrDeno() && adaptsFor(stream) && args.some(mayHoldCodes))) return args;
  const canvas = canvasOf(renderer.targetOf(stream, knownLevel(stream), () => groupIndent(target)));
  const text = printf(renderer, args, canvas, AS_CONSOLE);
  return [isBunOrDeno() ? adapted(text, stream, canvas) : text];
}
