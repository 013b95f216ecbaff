/** What would keep a program's process alive. All that Node starts counts, and only the exceptions are named. */

import { activeHandles, handleIn, handleOf, POOL_METHODS, type Resource } from '../core/host/internals';
import { intercept } from '../kernel/host/intercept';
import { isStandardStream } from '../kernel/host/internals';
import { asyncHooks, util } from '../kernel/host/runtime';
import { GO_BETWEENS, isPassive, isServer, noteLeftOver, type Owner, type Watcher, watchWork } from './owners';
import { realProcess, type Undo, undoing } from './replace';
import { stopTimer } from './turns';

/** Servers and watchers. They wait for events from outside, so a run that waited for them would never end. */
const LISTENERS = /^(?:\w+SERVERWRAP|FSEVENTWRAP|STATWATCHER)$/;

/** V8 does this work itself, and no async hook hears of it. */
const WASM_METHODS = ['compile', 'instantiate'];

const FILE_CALLBACKS = ['oncomplete', 'ondone'];

interface Work {
  readonly type: string;
  readonly resource: Resource;
  readonly isOwn: boolean;
  /** Whether the run waits for it, even when `main` has settled. */
  readonly isAwaited: boolean;
  /** The server that accepted this connection. A client may idle for long, so it counts only once that has closed. */
  readonly server?: Resource | undefined;
  /** For work that ends with a callback: whether that is still to come. */
  isUnderWay: boolean;
}

function isAlive({ type, resource, isUnderWay }: Pick<Work, 'type' | 'resource' | 'isUnderWay'>): boolean {
  const handle = handleIn(resource);
  // A file request with no callback was never sent. Node 26 names that of `readFile` and `writeFile` `ondone`.
  if (!handle.hasRef)
    return isUnderWay && (type !== 'FSREQCALLBACK' || FILE_CALLBACKS.some((name) => name in resource));
  if (type === 'UDPWRAP' && handle.getsockname?.({}) !== 0) return false;
  // A stream that nobody reads keeps no process alive.
  return handle.hasRef() === true && (!handle.readStart || handle.reading === true || isServer(type));
}

/** The handles that keep the process alive now, but for its standard streams. */
const referencedHandles = (): Resource[] =>
  activeHandles(realProcess()).flatMap((owner) => (isStandardStream(owner) ? [] : (handleOf(owner) ?? owner)));

function holdsRunOpen(work: Work): boolean {
  return work.isAwaited && isAlive(work) && !(work.server && referencedHandles().includes(work.server));
}

/** The work that has been started during a run and has not finished. */
export class PendingWork implements Watcher {
  readonly owner: Owner;
  readonly hearChange: () => void;
  /** How much work the program has started. */
  started = 0;
  /** How often the program has continued after an `await` or a `then`. */
  continued = 0;
  private readonly works = new Map<number, Work>();
  /** Every resource that began during the run, by its handle. */
  private readonly begun = new WeakSet<object>();
  private readonly ownConnections: Resource[] = [];
  private readonly ownPromises = new Set<number>();
  /** The handles that were in use before the run. */
  private readonly earlier = new Set(referencedHandles());
  /** How many modules of WebAssembly are being compiled. */
  private compiling = 0;
  private readonly stopWatching: Undo;

  constructor(owner: Owner, onChange: () => void) {
    this.owner = owner;
    this.hearChange = onChange;
    this.stopWatching = undoing([watchWork(this), ...WASM_METHODS.map((name) => this.followWasm(name))]);
  }

  private followWasm(method: string): Undo {
    return intercept(Object(Reflect.get(globalThis, 'WebAssembly')), method, (call, ...args) => {
      const result = call(...args) as Promise<unknown>;
      this.compiling++;
      return result.finally(() => {
        this.compiling--;
        this.hearChange();
      });
    });
  }

  hearStart(id: number, type: string, resource: Resource, trigger: number, isOwn: boolean): void {
    const { AsyncResource, asyncWrapProviders, executionAsyncId } = asyncHooks();
    if (type === 'PROMISE') {
      const followsAnother = trigger !== executionAsyncId() && !this.ownPromises.has(trigger);
      if (isOwn) this.ownPromises.add(id);
      if (isOwn && followsAnother) this.works.set(id, { type, resource, isOwn, isAwaited: false, isUnderWay: true });
      return;
    }
    this.begun.add(handleIn(resource));
    const isStream = Boolean(handleIn(resource).readStart);
    const cause = this.works.get(trigger);
    const server = isStream && executionAsyncId() === 0 && cause && isServer(cause.type) ? cause.resource : undefined;
    if (isOwn && isStream && !server) this.ownConnections.push(resource);
    if (isPassive(type) || GO_BETWEENS.includes(type) || resource instanceof AsyncResource) return;
    // An add-on does not say whether its resource is a job or lasts.
    const isNodes = type in asyncWrapProviders || 'hasRef' in resource;
    const isAwaited = isOwn && isNodes && !LISTENERS.test(type);
    const work = { type, resource, isOwn, isAwaited, server, isUnderWay: true };
    this.works.set(id, work);
    if (isOwn) this.started++;
    if (isNodes && !resource.hasRef) this.followPoolWork(work);
  }

  /**
   * Counts a job of zlib or crypto only if it is asynchronous. A synchronous call makes the same kind of object, which
   * never calls back.
   */
  private followPoolWork(work: Work): void {
    const method = POOL_METHODS.find((name) => name in work.resource);
    if (!method) return;
    work.isUnderWay = false;
    intercept(work.resource, method, (call, ...args) => {
      const result = call(...args);
      work.isUnderWay = result === undefined || util().types.isPromise(result);
      return result;
    });
  }

  hearCallback(id: number): void {
    const work = this.works.get(id);
    if (work) work.isUnderWay = false;
    if (this.ownPromises.has(id)) this.continued++;
  }

  hearEnd(id: number): void {
    const work = this.works.get(id);
    this.works.delete(id);
    if (work && isAlive(work)) this.hearChange();
  }

  /** Whether Node would find nothing to wait for. */
  get isIdle(): boolean {
    if (this.compiling > 0) return false;
    for (const work of this.works.values()) if (holdsRunOpen(work)) return false;
    // A pool keeps its connections and workers unreferenced until someone needs one.
    return !referencedHandles().some(
      (resource) =>
        !this.earlier.has(resource) && !this.begun.has(resource) && isAlive({ type: '', resource, isUnderWay: false }),
    );
  }

  /**
   * Whether something that a run does not wait for could still wake the program: its own server, an add-on, or a
   * promise of the test's.
   */
  get mayWake(): boolean {
    return [...this.works.values()].some((work) => work.isOwn && isAlive(work));
  }

  /** Whether a request of the program's has yet to call back. */
  get hasRequests(): boolean {
    return [...this.works.values()].some(
      (work) => work.isAwaited && (!handleIn(work.resource).hasRef || work.type === 'Immediate') && isAlive(work),
    );
  }

  /** Stops the program's timers, as an exit would. */
  stopTimers(): void {
    for (const { type, resource, isOwn } of this.works.values())
      if (isOwn && type === 'Timeout') stopTimer(resource as NodeJS.Timeout);
  }

  end(): void {
    this.stopTimers();
    this.stopWatching();
    for (const connection of this.ownConnections) noteLeftOver(connection);
  }
}
