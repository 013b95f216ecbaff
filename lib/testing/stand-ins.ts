/** The streams and the console that stand in for those of the process. */

import { FULL } from '../console/edition';
import { IS_STANDARD_STREAM } from '../core/host/internals';
import { emulationOf } from '../core/target/emulation';
import { mismatch } from '../kernel/base/errors';
import { allLayers, unpatch } from '../kernel/console/layers';
import { patch } from '../kernel/console/patch';
import type { AnyConsole } from '../kernel/console/state';
import { auto } from '../kernel/host/auto';
import { CONSOLE_STREAMS } from '../kernel/host/internals';
import { consoles, modules } from '../kernel/host/runtime';
import { forgetLevels } from '../kernel/target/levels';
import { pipeToChildren } from './children';
import { holdLateWarnings } from './late-warnings';
import { processes, replace, type Undo, undoing } from './replace';
import type { StandInOptions, TestStream, TestTerminal } from './stream-types';
import { createPipe, createTerminal } from './terminal';

/** The two streams that a test reads. */
export interface Outputs {
  stdout: TestStream;
  stderr: TestStream;
}

/** What takes the place of the standard streams. */
interface Streams {
  readonly stdout: object;
  readonly stderr: object;
  readonly stdin?: object;
}

/**
 * It is on `globalThis` during a capture, so that another copy of the package sees it too. Its value is an error whose
 * message and stack tell which function was called where, or `true` if version 0.4.0 set it.
 */
const OPEN_CAPTURE = Symbol.for('ttytint.isCapturing');

function streamFor(name: string, given: StandInOptions['stdout'] = 'pipe'): TestStream {
  if (given === 'pipe') return createPipe();
  if (Object(given) !== given) throw new TypeError(mismatch(name, "'pipe', a terminal or its options", given));
  return emulationOf(given) ? (given as TestTerminal) : createTerminal(given);
}

/** The streams that `options` ask of the function `name`. It throws if they are wrong, or if a run or capture is open. */
export function outputsFor(name: string, options: StandInOptions): Outputs {
  const { signal } = options;
  if (signal !== undefined && typeof signal?.addEventListener !== 'function')
    throw new TypeError(mismatch('signal', 'an AbortSignal', signal));
  if (OPEN_CAPTURE in globalThis) {
    const { message, stack } = Object(Reflect.get(globalThis, OPEN_CAPTURE));
    const place = /\n\s*(at .*)/.exec(stack)?.[1];
    throw new Error(
      `${name} cannot overlap with another ${message || 'capture'}; await the first one${place ? `, which began ${place}` : ''}`,
    );
  }
  return { stdout: streamFor('stdout', options.stdout), stderr: streamFor('stderr', options.stderr) };
}

/** A console with every member of the global one. */
function consoleFor({ stdout, stderr }: Streams): Console {
  const standIn = new (consoles().Console)({ ...({ stdout, stderr } as Outputs), ignoreErrors: false });
  for (const [name, member] of Object.entries(consoles())) if (!(name in standIn)) Reflect.set(standIn, name, member);
  return standIn;
}

/**
 * If `ttytint/auto` is on, applies it to the stand-in streams too. Undoing this also turns off an `auto` that the
 * program turned on meanwhile.
 */
function carryAuto(): Undo {
  const outer = auto.current;
  auto.current = undefined;
  outer?.renew();
  return undoing([() => (auto.current = outer), () => auto.current?.stop()]);
}

/**
 * Puts `streams` in the place of those of the process. The global console is replaced too, because that of Jest or
 * Vitest does not write to the streams of the process.
 */
export function replaceStreams(streams: Streams): Undo {
  const { stdout, stderr } = streams;
  const undo = undoing([
    // For `import { stdout } from 'node:process'`.
    modules().syncBuiltinESMExports,
    ...processes().flatMap((owner) => Object.entries(streams).map(([name, stream]) => replace(owner, name, stream))),
    // Piping into a standard stream does not end it.
    ...[stdout, stderr].map((stream) => replace(stream, IS_STANDARD_STREAM, true)),
    // These reach a method that was taken off the console earlier.
    ...[console, consoles()].flatMap((original) => [
      replace(original, CONSOLE_STREAMS.stdout, stdout),
      replace(original, CONSOLE_STREAMS.stderr, stderr),
    ]),
    replace(globalThis, 'console', consoleFor(streams)),
  ]);
  modules().syncBuiltinESMExports();
  return undo;
}

/** Installs the streams for a call of `caller`, which is called `name`. Undoing it tells whether their console was patched. */
export function install(streams: Streams, name: string, caller: (...args: never[]) => unknown): () => boolean {
  const began = new Error(name);
  Error.captureStackTrace(began, caller);
  const undo = undoing([
    holdLateWarnings(),
    forgetLevels,
    modules().syncBuiltinESMExports,
    replace(globalThis, OPEN_CAPTURE, began),
    pipeToChildren(),
    replaceStreams(streams),
  ]);
  const standIn = console as unknown as AnyConsole;
  if (allLayers().length > 0) patch(FULL, false);
  const undoAuto = carryAuto();
  forgetLevels();
  return () => {
    undoAuto();
    const wasPatched = allLayers().some((layer) => layer.target === standIn);
    unpatch(standIn);
    undo();
    return wasPatched;
  };
}

/** Calls `abort` when `signal` aborts. */
export function onAbort(signal: StandInOptions['signal'], abort: (reason: unknown) => void): Undo {
  const listener = (): void => abort(signal?.reason);
  signal?.addEventListener('abort', listener);
  return () => signal?.removeEventListener('abort', listener);
}
