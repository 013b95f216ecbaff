/**
 * `kernel/host/runtime` for the browser build. Test runners load that build in Node too, so it uses the
 * real process where there is one.
 */
import type { Host } from '../kernel/host/runtime';
import { formatWithOptions, inspect } from './inspection';

/** A bundler's stand-in for `process` has no version, and a window of Electron has a developer console. */
function findNode(): NodeJS.Process | undefined {
  const found = globalThis.process as (NodeJS.Process & { type?: string }) | undefined;
  return found?.versions?.node && found.type !== 'renderer' && 'stdout' in found ? found : undefined;
}

const node = findNode();
const DEVELOPER_CONSOLE = { isTTY: true, fd: 1, columns: Infinity };

export const isBrowser = node === undefined;

export const host: Host = node ?? {
  argv: [],
  env: { COLORTERM: 'truecolor', TTYTINT_LIVE: '0' },
  platform: 'browser',
  stdout: DEVELOPER_CONSOLE,
  stderr: DEVELOPER_CONSOLE,
};

function builtIn(name: string, standIn: object): () => object {
  return () => node?.getBuiltinModule?.(name) ?? standIn;
}

export const util = builtIn('util', { inspect, formatWithOptions });
export const fs = builtIn('fs', {});
export const streams = builtIn('stream', {});
export const consoles = builtIn('console', {});
export const paths = builtIn('path', {});
export const urls = builtIn('url', {});
export const vm = builtIn('vm', {});
export const modules = builtIn('module', {});
export const inspector = builtIn('inspector', {});
export const v8 = builtIn('v8', {});
export const timers = builtIn('timers', {});
export const asyncHooks = builtIn('async_hooks', {});
export const children = builtIn('child_process', {});
export const os = builtIn('os', { release: String });
export const tty = builtIn('tty', { isatty: () => false });
// A web worker has a console of its own, and so decides for itself.
export const threads = builtIn('worker_threads', { setEnvironmentData() {}, getEnvironmentData() {} });
