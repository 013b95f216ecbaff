import { asyncHooks } from '../core/host/runtime';
import { stopTimer } from './turns';

/**
 * What keeps a process alive until it is done: timers, file requests, children and connections. A listening server is
 * left out, since it would never let the run end.
 */
const AWAITED = /^(?:Timeout|Immediate|FSREQ\w+|PROCESSWRAP|TCPWRAP|GETADDRINFOREQWRAP)$/;

interface Resource {
  hasRef?(): boolean;
}

/** The work that a program has started and that has not finished. The test's own does not count. */
export class PendingWork {
  private readonly resources = new Map<number, [type: string, resource: Resource]>();
  private readonly inProgram = new (asyncHooks().AsyncLocalStorage)<boolean>();
  private readonly hook = asyncHooks().createHook({
    init: (id, type, _trigger, resource: Resource) => {
      if (this.inProgram.getStore() && AWAITED.test(type)) this.resources.set(id, [type, resource]);
    },
    destroy: (id) => this.resources.delete(id),
  });

  constructor() {
    this.hook.enable();
  }

  get isIdle(): boolean {
    return [...this.resources.values()].every(([, resource]) => resource.hasRef && !resource.hasRef());
  }

  /** Calls a part of the program. */
  track<Result>(work: () => Result): Result {
    return this.inProgram.run(true, work);
  }

  /** Stops the timers, and stops waiting for children and connections, as an exit would. */
  stopTimers(): void {
    for (const [id, [type, resource]] of this.resources) {
      if (type === 'Timeout') stopTimer(resource as NodeJS.Timeout);
      if (resource.hasRef && type !== 'Immediate') this.resources.delete(id);
    }
  }

  end(): void {
    this.stopTimers();
    this.hook.disable();
    this.inProgram.disable();
  }
}
