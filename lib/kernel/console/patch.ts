import { lazy } from '../base/cache';
import { auto } from '../host/auto';
import { privateSymbol } from '../host/internals';
import { isBunOrDeno, type Stream } from '../host/process';
import { isBrowser } from '../host/runtime';
import { guardAgainstBrokenPipe, guardUntouchedStreams } from '../output/broken-pipe';
import type { ColorLevel } from '../sgr/level';
import { knownLevel } from '../target/levels';
import { isStyled } from '../text/mark';
import type { Renderer } from '../text/renderer';
import type { Edition } from './edition';
import { countGroup, GROUP_STEPS, indentKey } from './groups';
import { type Inspector, inspectorFor } from './inspection';
import { hasFullPatch, isPatched, previousOf, unpatch, type Wrap, wrapperOf } from './layers';
import { METHODS, type Method } from './methods';
import { consoleThrough, NATIVE_METHODS } from './redirect';
import { type AnyConsole, adaptsFor, type ConsoleFunction, isLeftAlone, state, streamOf } from './state';
import { printTable } from './table';

/** Methods that would print a styled value without going through a patched one. */
const SELF_FORMATTING_METHODS = isBrowser ? ['group', 'groupCollapsed', 'trace'] : [];

/** Patches the global console, unless it is patched. `force` also covers functions put there since. */
export function patch(edition: Edition, force: boolean): void {
  const target = console as unknown as AnyConsole;
  const { renderer, prepare, finish } = edition;
  if (edition.isBasic && hasFullPatch(target)) return;
  if (!force && isPatched(edition)) return;
  unpatch(target);

  const wrap = wrapperOf(target, edition);
  guardUntouchedStreams();
  const inspector = governInspection(target, wrap);
  for (const method of METHODS) {
    // Left to the first call, because touching a standard stream slows start-up.
    let wasRedirected: boolean | undefined;
    wrap(method, (previous, args) => {
      if (wasRedirected !== state.toStderr) {
        wasRedirected = state.toStderr;
        guardAgainstBrokenPipe(streamOf(target, method));
      }
      const writer = (state.toStderr && previousOf(target, 'error')) || previous;
      return writer.apply(target, prepare(renderer, target, method, args, inspector));
    });
  }

  for (const method of [...SELF_FORMATTING_METHODS, 'dirxml']) {
    wrap(method, (previous, args) => {
      if (method === 'dirxml' && state.toStderr) return log(target, args);
      return previous.apply(target, finish(renderer, target, streamOf(target, method), args));
    });
  }

  if (!indentKey(target) && !isBrowser) {
    for (const [method, step] of Object.entries(GROUP_STEPS)) {
      wrap(method, (previous, args) => {
        // Bun prints a group's label by itself, where neither `stderr` nor `adapt` would reach it.
        const printsLabel = step > 0 && args.length > 0 && (state.toStderr || state.adaptsEverything);
        if (printsLabel) log(target, args);
        previous.apply(target, printsLabel ? [] : args);
        countGroup(target, step);
      });
    }
  }

  patchDirectMethods(renderer, target, wrap);

  // These two make text of their arguments before they call a patched method. Wrapping `trace`
  // itself would put a frame of ours in its stack, so Node's formatting step is wrapped instead.
  const forStderr = (args: unknown[]): unknown[] => finish(renderer, target, streamOf(target, 'error'), args);
  wrap('assert', (previous, [holds, ...args]) => previous.call(target, holds, ...(holds ? args : forStderr(args))));
  wrap(privateSymbol(target, 'kFormatForStderr'), (previous, args) =>
    previous.call(target, forStderr(args[0] as unknown[])),
  );
}

const log = (target: AnyConsole, args: unknown[]): unknown => (target.log as ConsoleFunction)(...args);

/** The method whose stream another one writes to. Bun prints a trace on stdout, and its timers on stderr. */
function writerOf(method: string): 'log' | 'error' {
  return ('Bun' in globalThis ? method.startsWith('time') : method === 'trace') ? 'error' : 'log';
}

/** Patches the methods that do not print through `log`, or not on every runtime. */
function patchDirectMethods(renderer: Renderer, target: AnyConsole, wrap: Wrap): void {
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

  wrap('table', (previous, args) => printTable(renderer, target, routed('table', previous), args));

  // `dir` turns inspect hooks off, and would show a styled value's fields.
  wrap('dir', (previous, args) => {
    const shown = isStyled(args[0]) ? [args[0], { customInspect: true, ...(args[1] as object) }] : args;
    return routed('dir', previous).apply(target, shown);
  });

  for (const method of isBunOrDeno() ? NATIVE_METHODS : [])
    wrap(method, (previous, args) => routed(method, previous).apply(target, args));
}

/**
 * Node's console asks this hook whether to colour what it inspects. Answering it leaves the
 * arguments untouched and also reaches `table`, `dir` and `trace`. Other consoles have no such hook.
 */
function governInspection(target: AnyConsole, wrap: Wrap): Inspector | undefined {
  const key = privateSymbol(target, 'kGetInspectOptions');
  if (key === undefined) return undefined;
  const inspector = inspectorFor(target, target[key] as ConsoleFunction);
  wrap(key, (previous, args) => {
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

/** Restores the console's original functions, and undoes `defaults`, `stderr`, `adapt` and `ttytint/auto`. */
export function restore(): void {
  auto.current?.stop();
  unpatch();
  state.overrides = [];
  state.toStderr = state.adaptsEverything = false;
}

/** With `true`, sends every console method to stderr, and with `false` stops that. Returns whether it is on. */
export function stderr(redirect?: boolean): boolean {
  if (redirect !== undefined) state.toStderr = Boolean(redirect);
  return state.toStderr;
}
