/** Keeps the uncaught errors of a program from the test runner, and from ending the process. */

import { FATAL_EXCEPTION } from '../core/host/internals';
import { intercept } from '../kernel/host/intercept';
import { processes, realProcess, setAside, type Undo, undoing } from './replace';

const REJECTION = 'unhandledRejection';
const UNCAUGHT = ['uncaughtException', 'uncaughtExceptionMonitor'];

/**
 * Gives every uncaught error to `hear`. A listener would not do: the program's own listeners would count it, and Node
 * ends the process if one of them throws, as the stand-in for `process.exit` does.
 */
export function catchThrown(hear: (error: unknown) => void): Undo {
  const real = realProcess();
  return intercept<[error: unknown, isRejection: boolean]>(real, FATAL_EXCEPTION, (handle, error, isRejection) => {
    // Node has to see the error as handled, since it then puts its event loop in order.
    const restore = setAside(real, UNCAUGHT);
    real.on('uncaughtException', () => {});
    handle(error, isRejection);
    restore();
    hear(error);
    return true;
  });
}

/** Gives every uncaught error and unhandled rejection to `hear`, and none to the listeners that the process has now. */
export function catchCrashes(hear: (error: unknown, origin: string) => void): Undo {
  const real = realProcess();
  const runnersListeners = processes().map((owner) => setAside(owner, [...UNCAUGHT, REJECTION]));
  // tap takes a rejection for itself unless there is a listener.
  real.on(REJECTION, (reason) => real.listenerCount(REJECTION) > 1 || hear(reason, REJECTION));
  return undoing([...runnersListeners, catchThrown((error) => hear(error, 'uncaughtException'))]);
}
