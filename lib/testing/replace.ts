/** Changes to the process that can be taken back exactly. */
import { lazy } from '../kernel/base/cache';
import { vm } from '../kernel/host/runtime';

/** Takes a change back. */
export type Undo = () => unknown;

/** One function for `steps`, which takes them back from the last to the first, and only once. */
export function undoing(steps: Undo[]): Undo {
  return () => {
    for (const step of steps.splice(0).reverse()) step();
  };
}

/** Gives a property another value. */
export function replace(owner: object, key: PropertyKey, value: unknown): Undo {
  const before = Object.getOwnPropertyDescriptor(owner, key);
  Object.defineProperty(owner, key, { value, configurable: true, writable: true, enumerable: before?.enumerable });
  return () => (before ? Object.defineProperty(owner, key, before) : Reflect.deleteProperty(owner, key));
}

/** The process that Node's own modules see. Jest gives each test file a copy of it. */
export const realProcess = lazy((): NodeJS.Process => vm().runInThisContext('process'));

/** The process, and under Jest its copy too. */
export const processes = (): NodeJS.Process[] => [...new Set([process, realProcess()])];

/** Takes all listeners of `events` off an emitter. Undoing it also drops those that were added since. */
export function setAside(emitter: NodeJS.EventEmitter, events: readonly string[]): Undo {
  return undoing(
    events.map((event) => {
      const listeners = emitter.rawListeners(event) as (() => void)[];
      emitter.removeAllListeners(event);
      return () => {
        emitter.removeAllListeners(event);
        for (const listener of listeners) emitter.on(event, listener);
      };
    }),
  );
}
