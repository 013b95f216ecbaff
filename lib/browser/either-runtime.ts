/**
 * `kernel/host/runtime` as the CommonJS build has it. Resolving `#runtime` costs a millisecond of start-up, so that is
 * left to a browser and to a Node before 20.16. Any later Node gives its modules with no `require`, on which a bundler
 * for browsers would fail.
 */
import { lazy } from '../kernel/base/cache';
import type { Host } from '../kernel/host/runtime';

const node = globalThis.process as (NodeJS.Process & { type?: string }) | undefined;

/** A window of Electron has Node's modules, but a browser's console. */
const resolved: Record<string, unknown> | undefined =
  node?.getBuiltinModule && node.type !== 'renderer' ? undefined : require('#runtime');

function builtIn(getter: string, name = getter): unknown {
  return resolved?.[getter] ?? lazy(() => node?.getBuiltinModule(name));
}

export const host = (resolved?.host ?? node) as Host;
export const isBrowser = resolved?.isBrowser === true;
export const util = builtIn('util');
export const fs = builtIn('fs');
export const os = builtIn('os');
export const tty = builtIn('tty');
export const threads = builtIn('threads', 'worker_threads');
export const streams = builtIn('streams', 'stream');
export const consoles = builtIn('consoles', 'console');
export const paths = builtIn('paths', 'path');
export const urls = builtIn('urls', 'url');
export const vm = builtIn('vm');
export const v8 = builtIn('v8');
export const modules = builtIn('modules', 'module');
export const inspector = builtIn('inspector');
export const timers = builtIn('timers');
export const asyncHooks = builtIn('asyncHooks', 'async_hooks');
export const children = builtIn('children', 'child_process');
