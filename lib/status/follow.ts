/** Waits for a child process, while its streams go to a task. */
import type { ChildProcess } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { mismatch } from '../core/base/errors';
import { streams } from '../core/base/runtime';
import type { Child } from './task-types';

/** How a child ended. With neither field it never ran, and is itself the error. */
interface Ending {
  readonly exitCode?: number | null;
  readonly signal?: string | null;
}

/** Copies `source` to `output`, and settles when all is written, however the source ends. */
function drain(source: Readable, output: Writable): Promise<unknown> {
  source.pipe(output, { end: false });
  return new Promise((resolve) => streams().finished(source, { writable: false }, () => output.end(resolve)));
}

function endingOf(child: ChildProcess & Partial<PromiseLike<Ending>>): PromiseLike<Ending> {
  // execa's subprocess is a promise too, whose rejection somebody has to take.
  if (child.then) return child.then(undefined, (error) => error);
  // A failed spawn has a negative code, and its error may be yet to come.
  if (child.signalCode !== null || (child.exitCode ?? -1) >= 0)
    return Promise.resolve({ exitCode: child.exitCode, signal: child.signalCode });
  return new Promise((resolve) => {
    child.once('error', resolve).once('exit', (exitCode, signal) => resolve({ exitCode, signal }));
  });
}

/** Sends both streams of `given` to outputs from `open`. It rejects unless the child exits with 0. */
export async function followChild(given: Child, open: () => Writable): Promise<void> {
  const child = given as ChildProcess & Partial<PromiseLike<Ending>>;
  if (!('stdout' in Object(child)) || !(child.once || child.then))
    throw new TypeError(mismatch('child', 'a child process', given));
  const sources = [child.stdout, child.stderr].filter((source) => source !== null && source !== undefined);
  const [ending] = await Promise.all([endingOf(child), ...sources.map((source) => drain(source, open()))]);
  const { exitCode = null, signal = null } = ending;
  if (exitCode === 0) return;
  if (exitCode === null && signal === null) throw ending;
  const name = child.spawnfile?.replace(/^.*[\\/]/, '') ?? 'The process';
  const message = signal === null ? `${name} exited with code ${exitCode}` : `${name} was ended by ${signal}`;
  throw Object.assign(new Error(message), { exitCode, signal });
}
