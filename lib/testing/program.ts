/** A program that runs inside a test, from its start to its end. */
import { patch } from '../console/patch';
import type { Variables } from '../core/host/process';
import { streams } from '../core/host/runtime';
import { type Emulation, emulationOf } from '../core/target/emulation';
import { currentRequest } from '../core/target/levels';
import { ISOLATED } from '../core/target/surroundings';
import type { EmulatedTarget } from './emulated-target';
import { invoke } from './invocation';
import { Keyboard } from './keyboard';
import { Lifetime } from './lifetime';
import { PendingWork } from './pending-work';
import { type Undo, undoing } from './replace';
import { install, type Outputs } from './stand-ins';
import { later, moment, nextTurn, stopTimer } from './turns';

/** How many turns the code of a program that has exited gets to run out, before the real streams are back. */
const MOST_LAST_TURNS = 100;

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
  private readonly work = new PendingWork();
  private isInMain = true;
  private wake = (): void => {};

  constructor(outputs: Outputs, { args, env: given, stdin, caller }: Launch) {
    const { work } = this;
    const screen = [outputs.stdout, outputs.stderr].find(({ isTTY }) => isTTY);
    const targets = [outputs.stdout, outputs.stderr].map(emulationOf).filter(isOurs);
    const wiring = { echo: (text: string) => screen?.write(text), interrupt: () => this.lifetime.signal('SIGINT') };
    const call = (action: () => void): void => work.track(() => this.lifetime.guard(action));
    this.keyboard = stdin === 'terminal' ? new Keyboard({ ...wiring, call }) : undefined;
    const input = this.keyboard?.stream ?? streams().Readable.from([Buffer.from(stdin)], { objectMode: false });
    const uninstall = install({ ...outputs, stdin: input }, caller);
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
      () => work.end(),
    ]);
  }

  /** Calls `main`, and resolves when the program has ended. */
  async run(main: () => unknown): Promise<void> {
    const { lifetime, work } = this;
    work
      .track(async () => main())
      .catch((error: unknown) => work.track(() => lifetime.crash(error, 'uncaughtException')))
      .finally(() => {
        this.isInMain = false;
        this.wake();
      });
    for (await nextTurn(); !lifetime.hasEnded; ) {
      if (this.isIdle) await this.beforeExit();
      if (this.isIdle && !this.isInMain) work.track(() => lifetime.finish());
      else if (!lifetime.hasEnded) await this.change();
    }
    // Its code goes on where `process.exit` has thrown, and may write or exit again.
    for (let turn = 0; turn === 0 || (!work.isIdle && turn < MOST_LAST_TURNS); turn++) {
      await (turn === 0 ? nextTurn() : moment());
      work.stopTimers();
    }
  }

  /** Whether Node would now find nothing to wait for. Once `main` has ended, a keyboard counts only with a user at it. */
  private get isIdle(): boolean {
    return this.work.isIdle && !(this.keyboard?.isRead && (this.hasUser || this.isInMain));
  }

  private async beforeExit(): Promise<void> {
    const { lifetime } = this;
    let hasListeners = false;
    this.work.track(() => lifetime.guard(() => (hasListeners = lifetime.emit('beforeExit', process.exitCode ?? 0))));
    if (hasListeners) await nextTurn();
  }

  /** Resolves when it is time to look again. A `main` that never ends must not keep the test's process alive. */
  private async change(): Promise<void> {
    await new Promise<void>((resolve) => {
      const timer = later(1, resolve);
      if (this.isInMain && this.work.isIdle && !this.hasUser) timer.unref();
      this.wake = () => resolve(stopTimer(timer));
    });
    await nextTurn();
  }
}
