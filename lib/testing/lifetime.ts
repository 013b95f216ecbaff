/** The ways in which a process ends, played out for a program that runs inside a test. */

import type { Emitter } from '../core/host/listeners';
import { attempt } from '../kernel/base/attempt';
import { intercept } from '../kernel/host/intercept';
import { EXIT_UNCAUGHT } from '../kernel/host/process';
import { os } from '../kernel/host/runtime';
import { catchCrashes } from './crashes';
import { replace, type Undo, undoing } from './replace';

type Listener = (...args: unknown[]) => unknown;

/** Node's status when a listener for uncaught errors throws. */
const EXIT_HANDLER_FAILED = 7;
/** A shell reports this plus the number of the signal that ended a process. */
const EXIT_SIGNALLED = 128;

/**
 * The signals that do not end a process that has no listener. Those that would suspend it are here too, since a run
 * cannot be suspended.
 */
const HARMLESS_SIGNAL = /^SIG(?:WINCH|CONT|PIPE|CHLD|URG|XFSZ|USR1|STOP|TSTP|TTIN|TTOU)$/;

const emitter: NodeJS.EventEmitter = process;
const rawListeners = (event: string | symbol): Listener[] => emitter.rawListeners(event) as Listener[];

/** Stands in for `process.exit`, `process.kill` and Node's handling of uncaught errors, until `undo` is called. */
export class Lifetime {
  /** The status, once the program has ended. */
  exitCode: number | undefined;
  /** The error that ended it. */
  error: unknown;
  /** Where ttytint listens for the exit, among the program's own listeners. */
  readonly events: Emitter;
  readonly undo: Undo;
  /** What `process.exit` throws, since it must not return. */
  private readonly stop = new Error('process.exit was called, and the run has ended');
  private readonly runnersListeners: Map<string | symbol, Listener[]>;
  private readonly ownListeners = new Set<unknown>();
  private readonly onEnd: () => void;
  private isExiting = false;

  constructor(onEnd: () => void) {
    this.onEnd = onEnd;
    const { exitCode } = process;
    process.exitCode = undefined;
    this.undo = undoing([
      () => (process.exitCode = exitCode),
      catchCrashes((error, origin) => this.crash(error, origin)),
      () => this.removeListeners(),
      replace(process, 'exit', this.exit),
      intercept<[pid: number, signal?: string | number]>(process, 'kill', (kill, pid, signal = 'SIGTERM') =>
        pid === process.pid && signal !== 0 ? this.signal(signal) : kill(pid, signal),
      ),
    ]);
    this.runnersListeners = new Map(emitter.eventNames().map((event) => [event, rawListeners(event)]));
    const adding = (method: 'on' | 'prependListener') => (event: string, listener: (argument: unknown) => void) => {
      this.ownListeners.add(listener);
      emitter[method](event, listener);
    };
    this.events = { on: adding('on'), prependListener: adding('prependListener'), off: emitter.off.bind(emitter) };
  }

  get hasEnded(): boolean {
    return this.exitCode !== undefined;
  }

  private get requestedCode(): number {
    return Number(process.exitCode ?? 0);
  }

  /** The exit status as a parent process would see it, from 0 to 255. */
  private get status(): number {
    return this.requestedCode & 0xff;
  }

  /** Tells the program that it has nothing left to do, and returns whether it listens for that. */
  emitBeforeExit(): boolean {
    let hasListeners = false;
    this.guard(() => (hasListeners = this.emit('beforeExit', this.requestedCode)));
    return hasListeners;
  }

  /** Calls the listeners that the program has added for `event`, and tells whether it has any. */
  private emit(event: string, ...args: unknown[]): boolean {
    const listeners = this.addedListeners(event);
    for (const listener of listeners) listener.apply(process, args);
    return listeners.length > 0;
  }

  /** Calls a part of the program in which a throw is uncaught. */
  guard(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      this.crash(error, 'uncaughtException');
    }
  }

  /** Ends the program as Node does when nothing is left to do. */
  finish(): void {
    if (this.isExiting) return;
    this.isExiting = true;
    try {
      this.emit('exit', this.requestedCode);
    } catch (error) {
      this.fail(error);
    }
    // Node reads the stack of an uncaught error at this point, and `showErrors` waits for that.
    attempt(() => Object(this.error).stack);
    this.end(this.status);
  }

  /** Handles an uncaught error. */
  crash(error: unknown, origin: string): void {
    if (this.hasEnded) return;
    const before = this.error;
    // A listener that reports the error and exits has not handled it.
    this.error = error;
    try {
      this.emit('uncaughtExceptionMonitor', error, origin);
      if (this.emit('uncaughtException', error, origin)) this.error = before;
      else {
        process.exitCode = EXIT_UNCAUGHT;
        this.finish();
      }
    } catch (thrown) {
      this.kill(EXIT_HANDLER_FAILED, thrown);
    }
  }

  /** Handles a promise that nothing waits for, as that of `main`. */
  reject(reason: unknown, promise: unknown): void {
    if (!this.hasEnded)
      this.guard(() => this.emit('unhandledRejection', reason, promise) || this.crash(reason, 'unhandledRejection'));
  }

  /** Gives the program a signal, which ends it unless it listens. */
  signal(given: string | number): true {
    const numbers: [string, number][] = Object.entries(os().constants.signals);
    const known = numbers.find((pair) => pair.includes(given));
    if (!known) throw new TypeError(`Unknown signal: ${given}`);
    this.guard(
      () => this.emit(known[0], ...known) || HARMLESS_SIGNAL.test(known[0]) || this.kill(EXIT_SIGNALLED + known[1]),
    );
    return true;
  }

  /** Ends the program without calling its exit listeners. ttytint still writes what it holds, as at a real signal. */
  kill(exitCode: number, error?: unknown): void {
    if (this.hasEnded) return;
    this.error = error;
    for (const listener of this.addedListeners('exit')) if (this.ownListeners.has(listener)) listener(exitCode);
    this.end(exitCode);
  }

  private readonly exit = (...args: [code?: number]): never => {
    // As in Node, an argument that is undefined clears an earlier code.
    if (args.length > 0 && !this.hasEnded) process.exitCode = args[0];
    this.finish();
    // An exit listener has called it.
    this.end(this.status);
    throw this.stop;
  };

  private fail(error: unknown): void {
    if (error === this.stop) return;
    this.error ??= error;
    process.exitCode ??= EXIT_UNCAUGHT;
  }

  private end(exitCode: number): void {
    if (this.hasEnded) return;
    this.exitCode = exitCode;
    this.isExiting = true;
    this.removeListeners();
    this.onEnd();
  }

  private addedListeners(event: string | symbol): Listener[] {
    const others = [...(this.runnersListeners.get(event) ?? [])];
    return rawListeners(event).filter((listener) => {
      const index = others.indexOf(listener);
      if (index >= 0) others.splice(index, 1);
      return index < 0;
    });
  }

  /** Node adds listeners of its own for other events, and needs them. */
  private removeListeners(): void {
    for (const event of emitter.eventNames())
      if (/^(?:exit|beforeExit|SIG(?!WINCH)|uncaught|unhandled)/.test(String(event)))
        for (const listener of this.addedListeners(event)) emitter.off(event, listener);
  }
}
