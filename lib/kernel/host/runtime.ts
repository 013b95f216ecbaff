/**
 * The process and Node's own modules. The browser build has `browser/runtime` in this one's place.
 * Modules load on demand, since each slows start-up. `getBuiltinModule` also works in a bundle that
 * is an ES module, where there is no `require`.
 */

/** What the package reads from `process`. */
export interface Host {
  readonly argv?: readonly string[];
  readonly execArgv?: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly platform: string;
  readonly stdout: object;
  readonly stderr: object;
}

/** The process. */
export const host: Host = process;

/** Whether the console is a browser's. */
export const isBrowser = false;

let loadedUtil: typeof import('node:util') | undefined;
let loadedFs: typeof import('node:fs') | undefined;

/** `node:util`. */
export const util = (): typeof import('node:util') =>
  (loadedUtil ??= process.getBuiltinModule?.('node:util') ?? require('node:util'));

/** `node:fs`. */
export const fs = (): typeof import('node:fs') =>
  (loadedFs ??= process.getBuiltinModule?.('node:fs') ?? require('node:fs'));

/** `node:child_process`. */
export const children = (): typeof import('node:child_process') =>
  process.getBuiltinModule?.('node:child_process') ?? require('node:child_process');

/** `node:os`. */
export const os = (): typeof import('node:os') => process.getBuiltinModule?.('node:os') ?? require('node:os');

/** `node:tty`. */
export const tty = (): typeof import('node:tty') => process.getBuiltinModule?.('node:tty') ?? require('node:tty');

/** `node:worker_threads`. */
export const threads = (): typeof import('node:worker_threads') =>
  process.getBuiltinModule?.('node:worker_threads') ?? require('node:worker_threads');

/** `node:stream`. */
export const streams = (): typeof import('node:stream') =>
  process.getBuiltinModule?.('node:stream') ?? require('node:stream');

/** `node:console`. */
export const consoles = (): typeof import('node:console') =>
  process.getBuiltinModule?.('node:console') ?? require('node:console');

/** `node:path`. */
export const paths = (): typeof import('node:path') => process.getBuiltinModule?.('node:path') ?? require('node:path');

/** `node:url`. */
export const urls = (): typeof import('node:url') => process.getBuiltinModule?.('node:url') ?? require('node:url');

/** `node:vm`. */
export const vm = (): typeof import('node:vm') => process.getBuiltinModule?.('node:vm') ?? require('node:vm');

/** `node:v8`. */
export const v8 = (): typeof import('node:v8') => process.getBuiltinModule?.('node:v8') ?? require('node:v8');

/** `node:module`. */
export const modules = (): typeof import('node:module') =>
  process.getBuiltinModule?.('node:module') ?? require('node:module');

/** `node:inspector`, which throws where Node was built without it. */
export const inspector = (): typeof import('node:inspector') =>
  process.getBuiltinModule?.('node:inspector') ?? require('node:inspector');

/** `node:timers`. */
export const timers = (): typeof import('node:timers') =>
  process.getBuiltinModule?.('node:timers') ?? require('node:timers');

/** `node:async_hooks`. */
export const asyncHooks = (): typeof import('node:async_hooks') =>
  process.getBuiltinModule?.('node:async_hooks') ?? require('node:async_hooks');
