/** Waits for a child process, while its streams go to a task. */

import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { mismatch } from '../../kernel/base/errors';
import { streams, util } from '../../kernel/host/runtime';
import { shortLabel } from '../label';
import type { Child } from '../tasks/task-types';
import type { OutputSettings } from './options';

/** A `ChildProcess`, or execa's subprocess, which is a promise too. */
type Subprocess = ChildProcess & Partial<PromiseLike<Outcome>>;

/** What Node or execa says of a child that has ended. */
interface Outcome {
  readonly exitCode?: number | null;
  readonly signal?: string | null;
  /** Set by execa, which with `reject: false` gives its error as a result. */
  readonly failed?: boolean;
  readonly shortMessage?: string;
  readonly code?: string;
}

/** An outcome, with the error that reported it if one did. */
interface Ending {
  readonly outcome: Outcome;
  readonly failure?: { readonly cause: unknown };
}

/** How long the pipes may stay open after the exit, before whoever holds them counts as a daemon. */
const GRACE_MS = 250;
/** More than a pipe holds. What comes after this much was written after the exit. */
const LARGEST_PIPE = 2 ** 21;

/** The files that the `shell` option of `spawn` leads to. For `true`, Node names `sh` by its path. */
const SHELL = /(?:\/sh|(?:^|[\\/])(?:bash|dash|zsh|fish|cmd|pwsh|powershell))(?:\.exe)?$/i;
/** A command may hold a long list of files. */
const WIDEST_COMMAND = 80;

const failedWith = (cause: unknown): Ending => ({ outcome: Object(cause), failure: { cause } });

/** The error of a spawn that failed before anybody followed it, as Node words it. */
function spawnError({ exitCode, spawnfile: path }: Subprocess): Error {
  const code = util().getSystemErrorName(exitCode as number);
  return Object.assign(new Error(`spawn ${path} ${code}`), { errno: exitCode, code, syscall: `spawn ${path}`, path });
}

/** The exit as Node reports it, which does not wait for the pipes. */
async function exitOf(child: Subprocess): Promise<Ending> {
  const { exitCode, signalCode: signal } = child;
  if (exitCode !== null && exitCode < 0) return failedWith(spawnError(child));
  if (exitCode !== null || signal !== null) return { outcome: { exitCode, signal } };
  return new Promise((resolve) => {
    child.once('error', (error) => resolve(failedWith(error)));
    child.once('exit', (exitCode, signal) => resolve({ outcome: { exitCode, signal } }));
  });
}

/** What an error calls a child: the command that a shell was given, or else the name of its file. */
function nameOf({ spawnfile = 'The process', spawnargs = [] }: Subprocess): string {
  const isShellCommand = SHELL.test(spawnfile) && /^(?:-c|\/d \/s \/c)$/.test(spawnargs.slice(1, -1).join(' '));
  if (!isShellCommand) return spawnfile.replace(/^.*[\\/]/, '');
  const given = spawnargs[spawnargs.length - 1];
  // Node quotes the whole command for cmd.exe.
  const command = spawnargs[1] === '-c' ? given : given.slice(1, -1);
  return shortLabel(command.trim().replace(/\s+/g, ' '), WIDEST_COMMAND, { ellipsis: '...' });
}

/** Copies one stream of a child to an output. */
class Copy {
  /** Settles when all is written, however the source ends. */
  readonly ended: Promise<unknown>;
  readonly source: Readable;

  constructor(source: Readable, output: Writable) {
    this.source = source;
    source.pipe(output, { end: false });
    this.ended = new Promise((resolve) => streams().finished(source, { writable: false }, () => output.end(resolve)));
  }

  /** Settles when all that the pipe holds now has been read: when it has flowed for a while without a pause. */
  async emptied(): Promise<void> {
    const { source } = this;
    let [received, wasPaused] = [0, true];
    source.on('data', ({ length }) => (received += length)).on('pause', () => (wasPaused = true));
    while (wasPaused && received < LARGEST_PIPE && source.readable) {
      wasPaused = source.isPaused();
      // After synchronous work a timer fires before the pipe is read, so one more turn has to follow it.
      const wait = new Promise((resolve) => setTimeout(() => setImmediate(resolve), GRACE_MS).unref());
      await Promise.race([this.ended, wait]);
    }
  }
}

/** Waits for the child's end and for its output, but not for a daemon that has inherited its pipes. */
async function endingOf(child: Subprocess, copies: readonly Copy[]): Promise<Ending> {
  const verdict = child.then?.((outcome) => (outcome?.failed ? failedWith(outcome) : { outcome }), failedWith);
  const exit = await (typeof child.once === 'function' ? exitOf(child) : (verdict as PromiseLike<Ending>));
  await Promise.all(copies.map((copy) => copy.emptied()));
  const open = copies.map(({ source }) => source).filter((source) => source.readable);
  // execa gives its verdict only once the pipes have closed. It may differ from the exit only if execa stepped in.
  const wasStopped = child.killed || copies.some(({ source }) => source.readableAborted);
  if (open.length > 0 && !(verdict && wasStopped)) {
    // The pipes stay open, since closing them would kill the daemon at its next write.
    for (const source of open) (source as Partial<Socket>).unref?.();
    return exit;
  }
  for (const source of open) source.destroy();
  await Promise.all(copies.map(({ ended }) => ended));
  return verdict ?? exit;
}

/** Sends both streams of `given` to outputs from `open`. It rejects unless the child succeeds, or if `onLine` throws. */
export async function followChild(
  given: Child,
  settings: OutputSettings,
  open: (settings: OutputSettings) => Writable,
): Promise<void> {
  const child = given as Subprocess;
  // A spawn that found no file descriptor left has no streams at all.
  if (!('stdout' in Object(child) || 'spawnfile' in Object(child)) || !(child.once || child.then))
    throw new TypeError(mismatch('child', 'a child process', given));
  const { onLine } = settings;
  // An error of `onLine` waits for the child's end, since a child whose pipes are not read would block.
  const thrown: unknown[] = [];
  const copies = (['stdout', 'stderr'] as const).flatMap((from) => {
    const source = child[from];
    const readLine = (line: string): void => {
      try {
        if (thrown.length === 0) onLine?.(line, from);
      } catch (error) {
        thrown.push(error);
      }
    };
    return source ? new Copy(source, open({ ...settings, onLine: onLine && readLine })) : [];
  });
  const { outcome, failure } = await endingOf(child, copies);
  if (thrown.length > 0) throw thrown[0];
  const { exitCode = null, signal = null, code, shortMessage } = outcome;
  if (exitCode === 0 && !failure) return;
  if (failure && code && exitCode === null && signal === null) throw failure.cause;

  const reason = shortMessage ?? (outcome as Partial<Error>).message ?? String(failure?.cause);
  const how = signal ? `was ended by ${signal}` : exitCode ? `exited with code ${exitCode}` : `failed: ${reason}`;
  throw Object.assign(new Error(`${nameOf(child)} ${how}`, failure), { exitCode, signal });
}
