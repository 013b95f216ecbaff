/** A program that runs inside a test, from its start to its end. */
import { patch } from '../console/patch';
import { intercept } from '../core/host/intercept';
import { EXIT_UNCAUGHT, isBunOrDeno, type Variables } from '../core/host/process';
import { streams } from '../core/host/runtime';
import { type Emulation, emulationOf } from '../core/target/emulation';
import { currentRequest } from '../core/target/levels';
import { ISOLATED } from '../core/target/surroundings';
import type { EmulatedTarget } from './emulated-target';
import { invoke } from './invocation';
import { Keyboard } from './keyboard';
import { LateCode } from './late-code';
import { Lifetime } from './lifetime';
import { runAs } from './owners';
import { PendingWork } from './pending-work';
import { realProcess, type Undo, undoing } from './replace';
import { install, type Outputs } from './stand-ins';
import { later, moment, nextTurn, stopTimer } from './turns';

/** How many turns the code of a program that has exited gets to run out, before the real streams are back. */
const MOST_LAST_TURNS = 100;

/** How long a `main` that waits for nothing known may still be settled by a timer that the test set earlier. */
const LONGEST_SILENCE_MS = 1000;

/** How a program is started. */
interface Launch {
  readonly args: readonly string[];
  readonly env: Variables;
  readonly stdin: string | Uint8Array;
  readonly caller: (...args: never[]) => unknown;
}

/** A module that calls `init` as it loads does so only in the first run, and later runs need the patch too. */
let hasPatchedConsole = false;

/** A terminal of version 0.4.0 cannot follow a run's flags. */
const isOurs = (target: Emulation | undefined): target is EmulatedTarget => 'enter' in Object(target);

/** Takes over the process when it is made, and gives it back at `restore`. */
export class Program {
  readonly lifetime: Lifetime;
  readonly keyboard: Keyboard | undefined;
  readonly restore: Undo;
  /** Whether the test may still type. */
  hasUser = false;
  private readonly code = new LateCode();
  private readonly work = new PendingWork(this.code, () => this.wake());
  private isInMain = true;
  private wake = (): void => {};
  /** How far the program had got when it last had nothing to do. */
  private progressAtIdle: number | undefined;
  private silence: NodeJS.Timeout | undefined;

  constructor(outputs: Outputs, { args, env: given, stdin, caller }: Launch) {
    const { work } = this;
    const screen = [outputs.stdout, outputs.stderr].find(({ isTTY }) => isTTY);
    const targets = [outputs.stdout, outputs.stderr].map(emulationOf).filter(isOurs);
    const wiring = { echo: (text: string) => screen?.write(text), interrupt: () => this.lifetime.signal('SIGINT') };
    const call = (action: () => void): void => this.asProgram(() => this.lifetime.guard(action));
    this.keyboard = stdin === 'terminal' ? new Keyboard({ ...wiring, call }) : undefined;
    const input = this.keyboard?.stream ?? streams().Readable.from([Buffer.from(stdin)], { objectMode: false });
    const uninstall = install({ ...outputs, stdin: input }, 'run', caller);
    if (hasPatchedConsole) patch(false);
    const { env, undo } = invoke(args, given);
    this.lifetime = new Lifetime(() => {
      for (const target of targets) target.isClosed = true;
      this.keyboard?.unplug();
      work.stopTimers();
      this.wake();
    });
    const surroundings = { ...ISOLATED, env, request: currentRequest, events: this.lifetime.events };
    this.restore = undoing([
      () => (hasPatchedConsole = uninstall() || hasPatchedConsole),
      undo,
      this.lifetime.undo,
      ...targets.map((target) => target.enter(surroundings)),
      // The test runner would take this event for the end of all tests.
      intercept<[event: string]>(realProcess(), 'emit', (emit, ...args) =>
        args[0] === 'beforeExit' ? this.giveUp() : emit(...args),
      ),
      () => work.end(),
      () => (this.code.hasEnded = true),
    ]);
  }

  /** Calls `main`, and resolves when the program has ended. */
  async run(main: () => unknown): Promise<void> {
    const { lifetime, work } = this;
    this.start(main);
    for (await nextTurn(); !lifetime.hasEnded; await nextTurn()) {
      if (this.isIdle && this.emitBeforeExit()) await nextTurn();
      if (lifetime.hasEnded) break;
      if (this.isIdle && !this.isInMain) this.finish();
      else await this.change();
    }
    this.stopSilence();
    // Its code goes on where `process.exit` has thrown, and may write or exit again.
    for (let turn = 0; work.hasRequests && turn < MOST_LAST_TURNS; turn++) {
      await moment();
      work.stopTimers();
    }
  }

  /** Says that the test will type no more. */
  dismissUser(): void {
    this.hasUser = false;
    this.wake();
  }

  private asProgram<Result>(action: () => Result): Result {
    return runAs(this.code, action);
  }

  private start(main: () => unknown): void {
    const { lifetime } = this;
    let result: unknown;
    this.asProgram(() => lifetime.guard(() => (result = main())));
    // As the program's own, so that a promise of the test's is seen to be waited for.
    this.asProgram(async () => await result)
      .catch((reason: unknown) => this.asProgram(() => lifetime.reject(reason, result)))
      .finally(() => {
        this.isInMain = false;
        this.wake();
      });
  }

  private finish(): void {
    this.code.wasIdle = true;
    this.asProgram(() => this.lifetime.finish());
  }

  /** Whether Node would now find nothing to wait for. Once `main` has ended, a keyboard counts only with a user at it. */
  private get isIdle(): boolean {
    return this.work.isIdle && !(this.keyboard?.isRead && (this.hasUser || this.isInMain));
  }

  /** Node emits it again only if the program has done something since. Returns whether any listener was called. */
  private emitBeforeExit(): boolean {
    const progress = this.work.started + Number(!this.isInMain);
    if (progress === this.progressAtIdle) return false;
    this.progressAtIdle = progress;
    this.stopSilence();
    return this.asProgram(() => this.lifetime.emitBeforeExit());
  }

  /**
   * Resolves when something has happened. If nothing is left that could settle `main`, Node says so by `beforeExit`,
   * unless a test runner keeps the process alive. Then a time of silence has to tell.
   */
  private change(): Promise<void> {
    // The async hooks of Bun and Deno do not show what a program waits for.
    const isStuck = this.isIdle && !this.hasUser && !this.work.mayWake && !isBunOrDeno();
    if (isStuck) this.silence ??= later(LONGEST_SILENCE_MS, this.giveUp).unref();
    else this.stopSilence();
    return new Promise((resolve) => (this.wake = resolve));
  }

  private stopSilence(): void {
    stopTimer(this.silence);
    this.silence = undefined;
  }

  /** Ends a program that nothing can wake. One that reads the keyboard would wait for ever, which is no success. */
  private readonly giveUp = (): void => {
    if (this.keyboard?.isRead)
      this.lifetime.kill(EXIT_UNCAUGHT, new Error('The program waits for keys, and none will come'));
    else this.finish();
  };
}
