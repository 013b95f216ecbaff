/** Keeps the code of a run that has ended away from the test's process. */
import { intercept } from '../kernel/host/intercept';
import { streams } from '../kernel/host/runtime';
import { catchThrown } from './crashes';
import { warnOfLateCode } from './late-warnings';
import { type Owner, ownerOf, runAs } from './owners';
import { processes, realProcess, replace, type Undo, undoing } from './replace';
import { replaceStreams } from './stand-ins';
import { nextTurn } from './turns';

/**
 * Owns the code of one run. A callback that comes after the run has ended gets streams that drop its output, and a
 * `process.exit` that ends nothing.
 */
export class LateCode implements Owner {
  hasEnded = false;
  /**
   * Whether the run ended because it seemed to have nothing left to do. If its code runs after that, the run ended too
   * early, and the test is warned.
   */
  wasIdle = false;
  private isHidingRejections = false;

  enterLate(cause: string | undefined): Undo {
    const warn = (deed: string): void => this.warn(deed, cause);
    const exit = (): never => {
      warn('call process.exit');
      throw new Error('process.exit was called after its run had ended');
    };
    const sink = (name: string): object => {
      const write = (_chunk: unknown, _encoding: unknown, done: () => void): void => {
        warn(`write to ${name}`);
        done();
      };
      return new (streams().Writable)({ write });
    };
    const { exitCode } = process;
    this.hideRejections(cause);
    return undoing([
      () => {
        if (process.exitCode !== exitCode) warn('set process.exitCode');
        process.exitCode = exitCode;
      },
      replaceStreams({ stdout: sink('stdout'), stderr: sink('stderr') }),
      ...processes().map((owner) => replace(owner, 'exit', exit)),
      intercept<[pid: number, signal?: unknown]>(process, 'kill', (kill, pid, signal) =>
        pid === process.pid && signal !== 0 ? exit() : kill(pid, signal),
      ),
      catchThrown((error) => warn(`throw ${error}`)),
    ]);
  }

  /** Node reports a rejection only after the callback, so this lasts for the rest of the turn. */
  private hideRejections(cause: string | undefined): void {
    if (this.isHidingRejections) return;
    this.isHidingRejections = true;
    const undo = intercept<[event: string, reason: unknown, promise: object]>(
      realProcess(),
      'emit',
      (emit, ...args) => {
        if (args[0] !== 'unhandledRejection' || ownerOf(args[2]) !== this) return emit(...args);
        this.warn(`throw ${args[1]}`, cause);
        return true;
      },
    );
    runAs(undefined, async () => {
      await nextTurn();
      undo();
      this.isHidingRejections = false;
    });
  }

  private warn(deed: string, cause: string | undefined): void {
    if (!this.wasIdle) return;
    this.wasIdle = false;
    const caller = cause
      ? `its ${cause}, which run does not wait for`
      : 'something outside the program, such as the test';
    const message = `ttytint: a program tried to ${deed} after its run had ended, so the result may be wrong. It was called by ${caller}. Have main await that work.`;
    warnOfLateCode(message);
  }
}
