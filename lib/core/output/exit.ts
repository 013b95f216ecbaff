/** What is done when the process exits, in two stages. */
import { ListenerGroup } from '../host/listeners';

/** Writes text that was held back. It comes before the program's own listeners, and before `lateAtExit`. */
export const earlyAtExit = new ListenerGroup(process, 'exit', 'prependListener');

/** Leaves the screen and the pipes in order, once the held text has been written to them. */
export const lateAtExit = new ListenerGroup(process, 'exit');
