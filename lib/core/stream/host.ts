/** What the package reads from the process. No standard stream is touched at import, which would slow start-up. */

import { lazy } from '../base/cache';
import { host, os, threads, tty } from '../base/runtime';
import type { Environment } from './decision';
import type { Request } from './flags';

/** Any stream; these are the properties that tell a terminal. */
export interface Stream {
  readonly isTTY?: boolean;
  readonly fd?: unknown;
  readonly _isStdio?: boolean;
}

export const environment: Environment = {
  get env() {
    return host.env;
  },
  platform: host.platform,
  release: () => os().release(),
};

export function commandLine(): string[] {
  // Under `node -e`, the arguments start where the script's path would be.
  return host.argv.slice(host.argv[1]?.startsWith('-') ? 1 : 2);
}

export function stdout(): Stream {
  return host.stdout;
}

export function stderr(): Stream {
  return host.stderr;
}

export function isTerminal(stream: Stream): boolean {
  const { isTTY, fd } = stream;
  if (isTTY !== undefined) return Boolean(isTTY);
  // A standard stream on a terminal says so itself, but a file stream opened on one does not.
  if (typeof fd === 'number') return !stream._isStdio && tty().isatty(fd);
  return isWorker() && workerTerminals().has(stream);
}

/** Told by the stream, so that the main thread never loads `worker_threads` just to ask. */
function isWorker(): boolean {
  return stdout().fd === undefined;
}

/** A worker's standard streams lead to those of the process. */
const workerTerminals = lazy(() => new Set([stdout(), stderr()].filter((_, index) => tty().isatty(index + 1))));

const REQUEST_KEY = 'ttytint.request';

export function tellWorkers(request: Request): void {
  threads().setEnvironmentData(REQUEST_KEY, request);
}

export function parentRequest(): Request | undefined {
  return isWorker() ? (threads().getEnvironmentData(REQUEST_KEY) as Request | undefined) : undefined;
}
