/**
 * Hears a signal handler of the program raise its signal again, which would end the process with text still held.
 *
 * Our own listener leaves before the program's handlers run, because many of them count the listeners to decide
 * whether the process should die. So `process.kill` is watched in its place, only until those handlers have returned.
 */

const waiting = new Set<() => void>();

/** Calls `listenAgain` when the handlers of the present signal have returned, or before one of them kills the process. */
export function afterHandlers(listenAgain: () => void): void {
  if (waiting.size === 0) watchKill();
  waiting.add(listenAgain);
}

function watchKill(): void {
  const { kill } = process;
  const finish = (): void => {
    if (process.kill === watching) process.kill = kill;
    for (const listenAgain of waiting) listenAgain();
    waiting.clear();
  };
  const watching: typeof kill = (pid, signal = 'SIGTERM') => {
    const isOwn = pid === process.pid;
    // A process group, which has an id of 0 or less, may hold this process too.
    if (waiting.size > 0 && (isOwn || pid <= 0) && process.listenerCount(String(signal)) === 0) {
      finish();
      // The handler expects to die in this call, so the signal cannot wait for the event loop.
      if (isOwn) process.emit(signal as NodeJS.Signals, signal as NodeJS.Signals);
    }
    return kill.call(process, pid, signal);
  };
  process.kill = watching;
  process.nextTick(finish);
}
