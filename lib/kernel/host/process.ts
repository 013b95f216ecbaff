/** What the package reads from the process. No standard stream is touched at import, which would slow start-up. */

import { lazy } from '../base/cache';
import { isStandardStream, isWorkerStream } from './internals';
import { host, os, threads, tty, v8 } from './runtime';

/** Any stream; these are the properties that tell a terminal. */
export interface Stream {
  readonly isTTY?: boolean;
  readonly fd?: unknown;
}

/** The status with which Node ends after an uncaught error. */
export const EXIT_UNCAUGHT = 1;

/** Environment variables. */
export type Variables = Readonly<Record<string, string | undefined>>;

/** All that the decisions read of the system, so that a test can give its own. */
export interface Environment {
  readonly env: Variables;
  readonly platform: string;
  /** The version of the operating system, as in `10.0.19045`. */
  release(): string;
}

interface Deno {
  readonly noColor: boolean;
  readonly permissions: { querySync(permission: object): { state: string } };
}

/** The result of `read`, unless Deno lacks `permission` and so would stop to ask the user. */
function readIfAllowed(permission: object, read: () => string | undefined): string | undefined {
  const { Deno: deno } = globalThis as { Deno?: Deno };
  try {
    return deno && deno.permissions.querySync(permission).state !== 'granted' ? undefined : read();
  } catch {
    return undefined;
  }
}

function variable(name: string): string | undefined {
  const value = readIfAllowed({ name: 'env', variable: name }, () => host.env[name]);
  return value ?? (name === 'NO_COLOR' && (globalThis as { Deno?: Deno }).Deno?.noColor ? '1' : undefined);
}

/** The variables and the system of the process. What cannot be read counts as empty. */
export const environment: Environment = {
  env: new Proxy({}, { get: (_, name: string) => variable(name) }),
  platform: host.platform,
  release: () => readIfAllowed({ name: 'sys', kind: 'osRelease' }, () => os().release()) ?? '',
};

/** Whether the runtime is Bun or Deno, whose consoles write around `process.stdout`. */
export function isBunOrDeno(): boolean {
  return 'Bun' in globalThis || 'Deno' in globalThis;
}

/** The program's arguments. */
export function commandLine(): string[] {
  const { argv = [] } = host;
  // Under `node -e`, the arguments start where the script's path would be.
  return argv.slice(argv[1]?.startsWith('-') ? 1 : 2);
}

/** `process.stdout`. */
export function stdout(): Stream {
  return host.stdout;
}

/** `process.stderr`. */
export function stderr(): Stream {
  return host.stderr;
}

/** Whether `stream` leads to a terminal. */
export function isTerminal(stream: Stream): boolean {
  const { isTTY, fd } = stream;
  if (isTTY !== undefined) return Boolean(isTTY);
  // A standard stream on a terminal says so itself, but a file stream opened on one does not.
  if (typeof fd === 'number') return !isStandardStream(stream) && tty().isatty(fd);
  return isWorkerStream(stream) && workerTerminals().has(stream);
}

/**
 * Whether this is a worker thread. The stream is asked first, so that the main thread does not load
 * `worker_threads` for it.
 */
export function isWorker(): boolean {
  return stdout().fd === undefined && threads().isMainThread === false;
}

/** A worker's own standard streams lead to those of the process. */
const workerTerminals = lazy(() => new Set([stdout(), stderr()].filter((_, index) => tty().isatty(index + 1))));

/** If a start-up snapshot is being built, has `work` run in each process that starts from it. */
export function afterSnapshot(work: () => void): void {
  if (host.execArgv?.some((option) => option.startsWith('--build-snapshot')))
    v8().startupSnapshot.addDeserializeCallback(work);
}

const REQUEST_KEY = 'ttytint.request';

/** Passes `request` on to the worker threads that start from now on. */
export function tellWorkers(request: object): void {
  threads().setEnvironmentData(REQUEST_KEY, request);
}

/** In a worker thread, the request that its parent passed on. */
export function parentRequest<Request>(): Request | undefined {
  return isWorker() ? (threads().getEnvironmentData(REQUEST_KEY) as Request | undefined) : undefined;
}
