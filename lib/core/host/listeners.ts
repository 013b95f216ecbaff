/** Many listeners behind one, so that no number of tasks or streams makes Node warn of a leak. */

type Listener = (argument: unknown) => void;

/** The part of an event emitter that a group needs. */
export interface Emitter {
  on?(event: string | symbol, listener: Listener): unknown;
  prependListener?(event: string | symbol, listener: Listener): unknown;
  off?(event: string | symbol, listener: Listener): unknown;
}

/** Listeners of one event. The emitter has a listener of ours only while the group has any. */
export class ListenerGroup {
  private readonly listeners = new Set<Listener>();
  private readonly emitter: Emitter;
  private readonly event: string | symbol;
  private readonly method: 'on' | 'prependListener';

  constructor(emitter: Emitter, event: string | symbol, method: ListenerGroup['method'] = 'on') {
    this.emitter = emitter;
    this.event = event;
    this.method = method;
  }

  add(listener: Listener): void {
    if (this.listeners.size === 0) this.emitter[this.method]?.(this.event, this.emit);
    this.listeners.add(listener);
  }

  delete(listener: Listener): void {
    if (this.listeners.delete(listener) && this.listeners.size === 0) this.emitter.off?.(this.event, this.emit);
  }

  private readonly emit = (argument: unknown): void => {
    for (const listener of [...this.listeners]) if (this.listeners.has(listener)) listener(argument);
  };
}

const groups = new WeakMap<Emitter, Record<string | symbol, ListenerGroup>>();

/** The group for one event of `emitter`. */
export function listenersOf(emitter: Emitter, event: string | symbol): ListenerGroup {
  const known = groups.get(emitter) ?? {};
  groups.set(emitter, known);
  return (known[event] ??= new ListenerGroup(emitter, event));
}
