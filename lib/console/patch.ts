import type { Level } from '../core/sgr/level';
import { guardAgainstBrokenPipe } from '../core/stream/broken-pipe';
import type { Stream } from '../core/stream/host';
import { knownLevel } from '../core/stream/levels';
import { INSPECT_OPTIONS } from '../core/text/inspection';
import { finish, prepare, SELF_FORMATTING_METHODS } from './arguments';
import { METHODS, type Method } from './methods';
import { type ConsoleFunction, type Layer, state, streamOf, type Target } from './state';

/** Patches the global console, unless it is patched. `force` also covers functions put there since. */
export function patch(force: boolean): void {
  const target = console as unknown as Target;
  if (!force && state.layers.some((layer) => layer.target === target)) return;
  unpatch(target);

  const followsDecision = governInspection(target);
  for (const method of METHODS) {
    // Left to the first call, because touching a standard stream slows start-up.
    let wasRedirected: boolean | undefined;
    wrap(target, method, (previous, args) => {
      if (wasRedirected !== state.toStderr) {
        wasRedirected = state.toStderr;
        guardAgainstBrokenPipe(streamOf(target, method));
      }
      const writer = (state.toStderr && previousOf(target, 'error')) || previous;
      return writer.apply(target, prepare(target, method, args, followsDecision));
    });
  }

  for (const method of SELF_FORMATTING_METHODS) {
    wrap(target, method, (previous, args) => previous.apply(target, finish(streamOf(target, method), args)));
  }

  // These two make text of their arguments before they call a patched method. Wrapping `trace`
  // itself would put a frame of ours in its stack, so Node's formatting step is wrapped instead.
  const forStderr = (args: unknown[]): unknown[] => finish(streamOf(target, 'error'), args);
  wrap(target, 'assert', (previous, [holds, ...args]) =>
    previous.call(target, holds, ...(holds ? args : forStderr(args))),
  );
  wrap(target, nodeInternal(target, 'kFormatForStderr'), (previous, args) =>
    previous.call(target, forStderr(args[0] as unknown[])),
  );
}

/**
 * Node's console asks this hook whether to colour what it inspects. Answering it leaves the
 * arguments untouched and also reaches `table`, `dir` and `trace`. Other consoles have no such hook.
 */
function governInspection(target: Target): boolean {
  return wrap(target, nodeInternal(target, 'kGetInspectOptions'), (_previous, args) => {
    const level = knownLevel(args[0] as Stream);
    // Under `stderr(true)` what is inspected for stdout may land on either stream.
    return INSPECT_OPTIONS[state.toStderr ? (Math.min(level, knownLevel(streamOf(target, 'error'))) as Level) : level];
  });
}

function nodeInternal(target: Target, name: string): symbol | undefined {
  return Object.getOwnPropertySymbols(target).find((symbol) => symbol.description === name);
}

function wrap(
  target: Target,
  key: PropertyKey | undefined,
  handle: (previous: ConsoleFunction, args: unknown[]) => unknown,
): boolean {
  if (key === undefined || typeof target[key] !== 'function') return false;
  const previous = target[key] as ConsoleFunction;
  const wrapper = (...args: unknown[]): unknown =>
    layer.isActive ? handle(previous, args) : previous.apply(target, args);
  const layer: Layer = { target, key, previous, wrapper, isActive: true };
  state.layers.push(layer);
  return Reflect.set(target, key, wrapper);
}

function unpatch(only?: Target): void {
  state.layers = state.layers.filter((layer) => {
    if (only && layer.target !== only) return true;
    layer.isActive = false;
    // A later patch stays where it is, and now calls straight through ours.
    if (layer.target[layer.key] === layer.wrapper) layer.target[layer.key] = layer.previous;
    return false;
  });
}

/** Puts back the console's functions, and ends `defaults`, `stderr` and `adapt`. */
export function restore(): void {
  unpatch();
  state.overrides = [];
  state.toStderr = state.adaptsEverything = false;
}

function previousOf(target: Target, method: Method): ConsoleFunction | undefined {
  return state.layers.find((layer) => layer.target === target && layer.key === method)?.previous;
}

/** The function that a method of the global console had before the patch. */
export function unpatched(method: Method): ConsoleFunction {
  return previousOf(console as unknown as Target, method) ?? console[method];
}

/** Sends every method to stderr, or back. Without an argument it only reports. */
export function stderr(redirect?: boolean): boolean {
  if (redirect !== undefined) state.toStderr = Boolean(redirect);
  return state.toStderr;
}
