import { isStyled } from '../core/text/mark';
import { lazy } from '../kernel/base/cache';
import { auto } from '../kernel/host/auto';
import { privateSymbol } from '../kernel/host/internals';
import { isBunOrDeno, type Stream } from '../kernel/host/process';
import { isBrowser } from '../kernel/host/runtime';
import { guardAgainstBrokenPipe, guardUntouchedStreams } from '../kernel/output/broken-pipe';
import type { ColorLevel } from '../kernel/sgr/level';
import { knownLevel } from '../kernel/target/levels';
import { finish, prepare } from './arguments';
import { countGroup, GROUP_STEPS, indentKey } from './groups';
import { type Inspector, inspectorFor } from './inspection';
import { METHODS, type Method } from './methods';
import { consoleThrough, NATIVE_METHODS } from './redirect';
import { type AnyConsole, adaptsFor, type ConsoleFunction, isLeftAlone, type Layer, state, streamOf } from './state';
import { printTable } from './table';

/** Methods that would print a styled value without going through a patched one. */
const SELF_FORMATTING_METHODS = isBrowser ? ['group', 'groupCollapsed', 'trace'] : [];

/** Patches the global console, unless it is patched. `force` also covers functions put there since. */
export function patch(force: boolean): void {
  const target = console as unknown as AnyConsole;
  if (!force && state.layers.some((layer) => layer.target === target)) return;
  unpatch(target);

  guardUntouchedStreams();
  const inspector = governInspection(target);
  for (const method of METHODS) {
    // Left to the first call, because touching a standard stream slows start-up.
    let wasRedirected: boolean | undefined;
    wrap(target, method, (previous, args) => {
      if (wasRedirected !== state.toStderr) {
        wasRedirected = state.toStderr;
        guardAgainstBrokenPipe(streamOf(target, method));
      }
      const writer = (state.toStderr && previousOf(target, 'error')) || previous;
      return writer.apply(target, prepare(target, method, args, inspector));
    });
  }

  for (const method of [...SELF_FORMATTING_METHODS, 'dirxml']) {
    wrap(target, method, (previous, args) => {
      if (method === 'dirxml' && state.toStderr) return log(target, args);
      return previous.apply(target, finish(target, streamOf(target, method), args));
    });
  }

  if (!indentKey(target) && !isBrowser) {
    for (const [method, step] of Object.entries(GROUP_STEPS)) {
      wrap(target, method, (previous, args) => {
        // Bun prints a group's label by itself, where neither `stderr` nor `adapt` would reach it.
        const printsLabel = step > 0 && args.length > 0 && (state.toStderr || state.adaptsEverything);
        if (printsLabel) log(target, args);
        previous.apply(target, printsLabel ? [] : args);
        countGroup(target, step);
      });
    }
  }

  patchDirectMethods(target);

  // These two make text of their arguments before they call a patched method. Wrapping `trace`
  // itself would put a frame of ours in its stack, so Node's formatting step is wrapped instead.
  const forStderr = (args: unknown[]): unknown[] => finish(target, streamOf(target, 'error'), args);
  wrap(target, 'assert', (previous, [holds, ...args]) =>
    previous.call(target, holds, ...(holds ? args : forStderr(args))),
  );
  wrap(target, privateSymbol(target, 'kFormatForStderr'), (previous, args) =>
    previous.call(target, forStderr(args[0] as unknown[])),
  );
}

const log = (target: AnyConsole, args: unknown[]): unknown => (target.log as ConsoleFunction)(...args);

/** The method whose stream another one writes to. Bun prints a trace on stdout, and its timers on stderr. */
function writerOf(method: string): 'log' | 'error' {
  return ('Bun' in globalThis ? method.startsWith('time') : method === 'trace') ? 'error' : 'log';
}

/** Patches the methods that do not print through `log`, or not on every runtime. */
function patchDirectMethods(target: AnyConsole): void {
  const consoleOf = (method: Method): (() => AnyConsole) =>
    lazy(() =>
      consoleThrough(
        () => streamOf(target, method),
        (text) => previousOf(target, method)?.call(target, '%s', text),
      ),
    );
  const consoles = { log: consoleOf('log'), error: consoleOf('error') };
  const routed = (method: string, previous: ConsoleFunction): ConsoleFunction => {
    const through = writerOf(method);
    const isRouted = isBunOrDeno()
      ? state.toStderr || (adaptsFor(streamOf(target, through)) && method !== 'clear')
      : state.toStderr && !isBrowser && method === 'dir';
    return isRouted ? (consoles[state.toStderr ? 'error' : through]()[method] as ConsoleFunction) : previous;
  };

  wrap(target, 'table', (previous, args) => printTable(target, routed('table', previous), args));

  // `dir` turns inspect hooks off, and would show a styled value's fields.
  wrap(target, 'dir', (previous, args) => {
    const shown = isStyled(args[0]) ? [args[0], { customInspect: true, ...(args[1] as object) }] : args;
    return routed('dir', previous).apply(target, shown);
  });

  for (const method of isBunOrDeno() ? NATIVE_METHODS : [])
    wrap(target, method, (previous, args) => routed(method, previous).apply(target, args));
}

/**
 * Node's console asks this hook whether to colour what it inspects. Answering it leaves the
 * arguments untouched and also reaches `table`, `dir` and `trace`. Other consoles have no such hook.
 */
function governInspection(target: AnyConsole): Inspector | undefined {
  const key = privateSymbol(target, 'kGetInspectOptions');
  if (key === undefined) return undefined;
  const inspector = inspectorFor(target, target[key] as ConsoleFunction);
  wrap(target, key, (previous, args) => {
    const stream = args[0] as Stream;
    if (isLeftAlone(stream)) return previous.apply(target, args);
    const level = knownLevel(stream);
    // Under `stderr(true)` what is inspected for stdout may land on either stream.
    return inspector(
      stream,
      state.toStderr ? (Math.min(level, knownLevel(streamOf(target, 'error'))) as ColorLevel) : level,
    ).colored;
  });
  return inspector;
}

function wrap(
  target: AnyConsole,
  key: PropertyKey | undefined,
  handle: (previous: ConsoleFunction, args: unknown[]) => unknown,
): void {
  if (key === undefined || typeof target[key] !== 'function') return;
  const previous = target[key] as ConsoleFunction;
  const wrapper = (...args: unknown[]): unknown =>
    layer.isActive ? handle(previous, args) : previous.apply(target, args);
  const layer: Layer = { target, key, previous, wrapper, isActive: true };
  if (Reflect.set(target, key, wrapper)) state.layers.push(layer);
}

/** Takes the patch off one console, or off all. */
export function unpatch(only?: AnyConsole): void {
  state.layers = state.layers.filter((layer) => {
    if (only && layer.target !== only) return true;
    layer.isActive = false;
    // A later patch stays where it is, and now calls straight through ours.
    if (layer.target[layer.key] === layer.wrapper) layer.target[layer.key] = layer.previous;
    return false;
  });
}

/** Restores the console's original functions, and undoes `defaults`, `stderr`, `adapt` and `ttytint/auto`. */
export function restore(): void {
  auto.current?.stop();
  unpatch();
  state.overrides = [];
  state.toStderr = state.adaptsEverything = false;
}

function previousOf(target: AnyConsole, method: Method): ConsoleFunction | undefined {
  return state.layers.find((layer) => layer.target === target && layer.key === method)?.previous;
}

/** The function that a method of the global console had before the patch. */
export function unpatched(method: Method): ConsoleFunction {
  return previousOf(console as unknown as AnyConsole, method) ?? console[method];
}

/** With `true`, sends every console method to stderr, and with `false` stops that. Returns whether it is on. */
export function stderr(redirect?: boolean): boolean {
  if (redirect !== undefined) state.toStderr = Boolean(redirect);
  return state.toStderr;
}
