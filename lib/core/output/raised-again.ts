/**
 * Hears a signal handler of the program raise its signal again, which would end the process with text still held.
 *
 * Our own listener leaves before the program's handlers run, because many of them count the listeners to decide
 * whether the process should die. So `process.kill` is watched in its place, only until those handlers have returned.
 */

import { intercept } from '../../kernel/host/intercept';

const waiting = new Set<() => void>();

/** Calls `listenAgain` when the handlers of the present signal have returned, or before one of them kills the process. */
export function afterHandlers(listenAgain: () => void): void {
  if (waiting.size === 0) watchKill();
  waiting.add(listenAgain);
}

function watchKill(): void {
  const finish = (): void => {
    undo();
    for (const listenAgain of waiting) listenAgain();
    waiting.clear();
  };
  const undo = intercept<Parameters<typeof process.kill>>(process, 'kill', (kill, pid, signal = 'SIGTERM') => {
    const isOwn = pid === process.pid;
    // A process group, which has an id of 0 or less, may hold this process too.
    if ((isOwn || pid <= 0) && process.listenerCount(String(signal)) === 0) {
      finish();
      // The handler expects to die in this call, so the signal cannot wait for the event loop.
      if (isOwn) process.emit(signal as NodeJS.Signals, signal as NodeJS.Signals);
    }
    return kill(pid, signal);
  });
  process.nextTick(finish);
}
