/** A program that runs inside a test, from its start to its end. */
import { FULL } from '../console/edition';
import { type Emulation, emulationOf } from '../core/target/emulation';
import { ISOLATED } from '../core/target/surroundings';
import { patch } from '../kernel/console/patch';
import { intercept } from '../kernel/host/intercept';
import { EXIT_UNCAUGHT, isBunOrDeno, type Variables } from '../kernel/host/process';
import { currentRequest } from '../kernel/target/levels';
import type { EmulatedTarget } from './emulated-target';
import { invoke } from './invocation';
import { Keyboard } from './keyboard';
import { LateCode } from './late-code';
import { Lifetime } from './lifetime';
import { runAs } from './owners';
import { PendingWork } from './pending-work';
import { PipedInput } from './piped-input';
import { realProcess, type Undo, undoing } from './replace';
import { install, type Outputs } from './stand-ins';
import { later, moment, nextTurn, stopTimer } from './turns';

/** How many turns the code of a program that has exited gets to run out, before the real streams are back. */
const MOST_LAST_TURNS = 100;

/** Some work ends with no callback, as when a child's handle closes, so a waiting run looks again this often. */
const LOOK_AGAIN_MS = 10;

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
  /** The count of the program's activity when it was last idle. If it is still the same, nothing has happened since. */
  private progressAtIdle: number | undefined;
  private readonly pipedInput: PipedInput | undefined;

  constructor(outputs: Outputs, { args, env: given, stdin, caller }: Launch) {
    const { work } = this;
    const screen = [outputs.stdout, outputs.stderr].find(({ isTTY }) => isTTY);
    const targets = [outputs.stdout, outputs.stderr].map(emulationOf).filter(isOurs);
    const wiring = { echo: (text: string) => screen?.write(text), interrupt: () => this.lifetime.signal('SIGINT') };
    const call = (action: () => void): void => this.asProgram(() => this.lifetime.guard(action));
    this.keyboard = stdin === 'terminal' ? new Keyboard({ ...wiring, call }) : undefined;
    this.pipedInput = this.keyboard ? undefined : new PipedInput(stdin, () => work.continued);
    const input = (this.keyboard ?? this.pipedInput)?.stream;
    const uninstall = install({ ...outputs, stdin: input }, 'run', caller);
    if (hasPatchedConsole) patch(FULL, false);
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
      if (this.isIdle && (!this.isInMain || this.isStarved)) this.finish();
      else await this.change();
    }
    // Code that caught the throw of `process.exit` goes on. Let it run out here, where its output and a second exit do no harm.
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
    // This `await` is made as the program's code. If `main` returns a promise of the test's, `mayWake` then knows of it.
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

  /**
   * Emits `beforeExit`, and returns whether any listener was called. As in Node, it is repeated only if the program has
   * done something since.
   */
  private emitBeforeExit(): boolean {
    const progress = this.work.started + Number(!this.isInMain);
    if (progress === this.progressAtIdle) return false;
    this.progressAtIdle = progress;
    return this.asProgram(() => this.lifetime.emitBeforeExit());
  }

  /** Whether `main` waits for input that has ended. The async hooks of Bun and Deno do not show what it waits for. */
  private get isStarved(): boolean {
    return this.pipedInput?.isAwaitedInVain === true && !this.work.mayWake && !isBunOrDeno();
  }

  /** Resolves when something may have changed. Its timer keeps no process alive, so Node can still find nothing to do. */
  private async change(): Promise<void> {
    const timer = later(LOOK_AGAIN_MS, () => this.wake()).unref();
    await new Promise<void>((resolve) => (this.wake = resolve));
    stopTimer(timer);
  }

  /**
   * Ends a program when Node itself has nothing left to do. One that reads the keyboard would wait for ever, which is
   * no success.
   */
  private readonly giveUp = (): void => {
    if (this.keyboard?.isRead)
      this.lifetime.kill(EXIT_UNCAUGHT, new Error('The program waits for keys, and none will come'));
    else this.finish();
  };
}
