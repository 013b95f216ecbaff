/** `console/arguments` for a browser, where styles are `%c` and CSS. */

import * as onNode from '../console/arguments';
import { CANVASES } from '../core/text/canvas';
import { printf } from '../core/text/render';
import { applyParams, withDefaults } from '../kernel/console/apply-defaults';
import { stylesFor } from '../kernel/console/defaults';
import type { Method } from '../kernel/console/methods';
import { type AnyConsole, state, streamOf } from '../kernel/console/state';
import { adapt } from '../kernel/escapes/adapt';
import { hasSequence } from '../kernel/escapes/scanner';
import { isBrowser } from '../kernel/host/runtime';
import type { ColorLevel } from '../kernel/sgr/level';
import { knownLevel } from '../kernel/target/levels';
import { EXTRA, type Place } from '../kernel/text/convert';
import { AS_FORMAT, type DrawPlain, type PrintOptions } from '../kernel/text/printf';
import type { Renderer } from '../kernel/text/renderer';
import { hasSpan } from '../kernel/text/span';
import { Message } from './message';

function isLive(value: unknown, place: Place): boolean {
  return place === 'c' || place === 'o' || place === 'O' || (place === EXTRA && typeof value !== 'string');
}

function toArguments(args: unknown[], level: ColorLevel, options: PrintOptions): unknown[] {
  // Holds the place of each live value in the text. Data cannot guess it.
  const mark = `\ufdd0${Math.random()}\ufdd0`;
  const live: [Place, unknown][] = [];
  const drawPlain: DrawPlain = (value, place, canvas, index) =>
    isLive(value, place)
      ? mark + (live.push([place, value]) - 1) + mark
      : options.drawPlain(value, place, canvas, index);

  const message = new Message();
  const pieces = printf(args, CANVASES[level], { ...options, drawPlain }).split(mark);
  for (const [index, piece] of pieces.entries()) {
    if (index % 2 === 0) message.addText(adapt(piece, level));
    else message.addValue(...live[Number(piece)]);
  }
  return message.toArguments();
}

function prepareInBrowser(renderer: Renderer, target: AnyConsole, method: Method, given: unknown[]): unknown[] {
  const styles = stylesFor(method);
  const args = styles ? applyParams(given, styles) : given;
  const level = knownLevel(streamOf(target, method));
  const options =
    styles && level > 0 && args.length > 0 ? withDefaults(renderer, AS_FORMAT, styles, args.length) : AS_FORMAT;
  const mustAdapt = state.adaptsEverything && args.some((value) => typeof value === 'string' && hasSequence(value));
  return mustAdapt || options !== AS_FORMAT || hasSpan(args) ? toArguments(args, level, options) : args;
}

function finishInBrowser(_renderer: Renderer, _target: AnyConsole, stream: object, args: unknown[]): unknown[] {
  return hasSpan(args) ? toArguments(args, knownLevel(stream), AS_FORMAT) : args;
}

export const prepare: typeof onNode.prepare = isBrowser ? prepareInBrowser : onNode.prepare;
export const finish: typeof onNode.finish = isBrowser ? finishInBrowser : onNode.finish;
