/**
 * Writes out held text when SIGINT, SIGTERM or SIGHUP arrives, since those end a process without an `exit` event.
 *
 * A listener makes a signal wait for synchronous work, so there is one only while some text is held.
 */

import { shared } from '../../kernel/host/shared';
import { openTerminalInput } from '../host/input';

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** A turn of the event loop that took longer may have received a signal that it has not delivered yet. */
const SHORT_TURN_MS = 2;

/** Something that may hold text back. */
export interface TextHolder {
  /** Writes what is held. `isFatal` tells that the process is about to die of the signal. */
  flush(isFatal: boolean): void;
  /** Whether it is flushed after the others, because it is where they write to. */
  readonly isLast?: boolean;
}

/** The holders that are flushed when a signal arrives. */
export interface SignalListeners {
  /** Registers `holder` to be flushed at a signal. Signals are listened for only while some holder `holdsText`. */
  add(holder: TextHolder, holdsText: boolean): void;
  delete(holder: TextHolder): void;
}

/**
 * How many listeners the package signal-exit has for each signal. They do not count as handlers, because they raise the
 * signal again when they are alone.
 */
function signalExitListeners(): number {
  const version4 = Reflect.get(globalThis, Symbol.for('signal-exit emitter'));
  const version3 = Reflect.get(process, '__signal_exit_emitter__');
  return (version4?.count ?? 0) + (version3?.count ?? 0);
}

class SignalWatch implements SignalListeners {
  private readonly holders = new Set<TextHolder>();
  private readonly holding = new Set<TextHolder>();
  private isListening = false;
  private isLeaving = false;

  add(holder: TextHolder, holdsText: boolean): void {
    this.holders.add(holder);
    if (!holdsText) {
      this.release(holder);
      return;
    }
    this.holding.add(holder);
    this.listen();
  }

  delete(holder: TextHolder): void {
    this.holders.delete(holder);
    this.release(holder);
  }

  /** Runs `work`, which blocks, without our own listener. Those of the program stay. */
  stepAside(work: () => unknown): void {
    const { isListening } = this;
    this.leave();
    try {
      work();
    } finally {
      if (isListening) this.listen();
    }
  }

  private release(holder: TextHolder): void {
    if (this.holding.delete(holder)) this.leaveAfterShortTurn();
  }

  private listen(): void {
    if (!this.isListening) process.on('newListener', this.stayFirst).once('beforeExit', this.takeOneMoreTurn);
    this.isListening = true;
    for (const signal of SIGNALS)
      if (!process.listeners(signal).includes(this.hear)) process.prependListener(signal, this.hear);
  }

  /**
   * Stops listening after the next short turn of the event loop. Stopping at once would drop a signal that Node has
   * received but not yet delivered.
   */
  private leaveAfterShortTurn(): void {
    if (this.isLeaving) return;
    this.isLeaving = true;
    let lastTurn = -Infinity;
    const onTurn = (): void => {
      const now = Number(process.hrtime.bigint()) / 1e6;
      this.isLeaving = this.holding.size === 0 && now - lastTurn > SHORT_TURN_MS;
      lastTurn = now;
      if (this.isLeaving) setImmediate(onTurn);
      else if (this.holding.size === 0) this.leave();
    };
    setImmediate(onTurn);
  }

  private leave(): void {
    for (const signal of SIGNALS) process.off(signal, this.hear);
    process.off('newListener', this.stayFirst).off('beforeExit', this.takeOneMoreTurn);
    this.isListening = false;
  }

  /** A loop with nothing left to wait for would end without delivering a signal. */
  private readonly takeOneMoreTurn = (): void => void setImmediate(() => {});

  /**
   * Keeps our listener in front of any new one. It has to count the program's listeners before they run, and be gone
   * when they count listeners themselves.
   */
  private readonly stayFirst = (signal: NodeJS.Signals, listener: unknown): void => {
    if (!SIGNALS.includes(signal) || listener === this.hear) return;
    queueMicrotask(() => {
      if (process.listeners(signal).indexOf(this.hear) > 0)
        process.off(signal, this.hear).prependListener(signal, this.hear);
    });
  };

  /** Writes what is held, and then lets the signal do what it would have done without us. */
  private readonly hear = (signal: NodeJS.Signals): void => {
    const others = process.listenerCount(signal) - 1;
    const holders = [...this.holders].sort((first, second) => Number(first.isLast ?? 0) - Number(second.isLast ?? 0));
    try {
      for (const holder of holders) holder.flush(others <= signalExitListeners());
    } finally {
      process.off(signal, this.hear);
      if (others === 0) dieOf(signal);
    }
  };
}

function dieOf(signal: NodeJS.Signals): void {
  // Node's own handler, which a listener replaces, would have done this.
  openTerminalInput()?.setRawMode?.(false);
  // Windows can receive SIGHUP, but not send it.
  process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
}

/** The one watch of the process. All copies share it, so that none takes another's listener for the program's. */
export const signalWatch = (): SignalWatch => shared('signals', () => new SignalWatch());
