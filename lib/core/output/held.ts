/** The queue of output that waits while a prompt has the terminal. */
import { shared } from '../../kernel/host/shared';

interface Held {
  /** Takes a write to be done later. It is set only during `pause(work, { hold: true })`. */
  postpone: ((write: () => unknown) => void) | undefined;
}

/** All copies of the package share it, so that a pause holds back the loggers of every copy. */
export const held = shared('held', (): Held => ({ postpone: undefined }));
