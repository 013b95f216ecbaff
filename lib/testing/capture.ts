import { patch, unpatch } from '../console/patch';
import { type AnyConsole, state } from '../console/state';
import { checkFunction, checkKeys, mismatch } from '../core/base/errors';
import { CONSOLE_STREAMS } from '../core/host/internals';
import { consoles } from '../core/host/runtime';
import { emulationOf } from '../core/target/emulation';
import { forgetLevels } from '../core/target/levels';
import { createPipe, createTerminal, type TerminalOptions, type TestStream, type TestTerminal } from './terminal';

/** What stands in for one of the two streams. */
type StandIn = 'pipe' | TerminalOptions | TestTerminal;

/** The stream that a stand-in leads to. */
type StreamFor<Given> = Given extends object ? TestTerminal : TestStream;

/** The options of `capture`. */
export interface CaptureOptions {
  /** `'pipe'`, which is the default, the options of a terminal, or a terminal from `createTerminal`. */
  stdout?: StandIn;
  /** The same for stderr. Give both the same terminal to see their output together. */
  stderr?: StandIn;
}

/** The streams that stand in for those of the process. */
export interface CapturedStreams<Options extends CaptureOptions = CaptureOptions> {
  /** What `process.stdout` is during the work. */
  stdout: StreamFor<Options['stdout']>;
  /** What `process.stderr` is during the work. */
  stderr: StreamFor<Options['stderr']>;
}

/** What `capture` resolves with. */
export interface Captured<Result, Options extends CaptureOptions = CaptureOptions> extends CapturedStreams<Options> {
  /** What the work returned. */
  result: Result;
}

/** It is on `globalThis` during a capture, so that another copy of the package sees it too. */
const IS_CAPTURING = Symbol.for('ttytint.isCapturing');

function streamFor(name: string, given: StandIn = 'pipe'): TestStream {
  if (given === 'pipe') return createPipe();
  if (Object(given) !== given) throw new TypeError(mismatch(name, "'pipe', a terminal or its options", given));
  return emulationOf(given) ? (given as TestTerminal) : createTerminal(given);
}

/** Gives a property another value, and returns the function that puts back exactly what was there. */
function replace(owner: object, key: PropertyKey, value: unknown): () => void {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { value, configurable: true, writable: true });
  return () => (before ? Object.defineProperty(owner, key, before) : Reflect.deleteProperty(owner, key));
}

const isPatched = (target: unknown): boolean => state.layers.some((layer) => layer.target === target);

/**
 * Installs the streams, and returns the function that undoes that. The global console is replaced too, because that of
 * Jest or Vitest does not write to the streams of the process.
 */
function install({ stdout, stderr }: CapturedStreams): () => void {
  const [original, standIn] = [console, new (consoles().Console)({ stdout, stderr, ignoreErrors: false })];
  const undo = [
    replace(globalThis, IS_CAPTURING, true),
    replace(process, 'stdout', stdout),
    replace(process, 'stderr', stderr),
    // These reach a method that was taken off the console earlier.
    replace(original, CONSOLE_STREAMS.stdout, stdout),
    replace(original, CONSOLE_STREAMS.stderr, stderr),
    replace(globalThis, 'console', standIn),
  ];
  if (state.layers.length > 0) patch(false);
  forgetLevels();
  return () => {
    const wasPatched = isPatched(standIn);
    unpatch(standIn as unknown as AnyConsole);
    for (const step of undo.reverse()) step();
    // A module that calls `init` when the work first loads it will not call it again.
    if (wasPatched && state.layers.length === 0) patch(false);
    forgetLevels();
  };
}

/**
 * Runs `work` with `process.stdout`, `process.stderr` and the console leading to streams that the test can read.
 * It restores them when the work ends, and rejects if the work does. Two captures cannot overlap.
 * @example
 * const { ansi } = require('ttytint')();
 * const { capture } = require('ttytint/testing');
 * capture(() => console.error(ansi('failed').red), { stderr: {} }).then(({ stderr }) => console.log(stderr.markup()));
 */
export async function capture<Result, Options extends CaptureOptions = Record<never, never>>(
  work: (streams: CapturedStreams<Options>) => Result,
  options: Options = {} as Options,
): Promise<Captured<Awaited<Result>, Options>> {
  checkFunction('work', work);
  checkKeys('capture', options, ['stdout', 'stderr']);
  if (IS_CAPTURING in globalThis) throw new Error('capture cannot overlap with another capture; await the first one');
  const streams = { stdout: streamFor('stdout', options.stdout), stderr: streamFor('stderr', options.stderr) };
  const restore = install(streams);
  try {
    const given = streams as CapturedStreams<Options>;
    return { ...given, result: await work(given) };
  } finally {
    restore();
  }
}
