/** Tells whose code is running: the test's, or that of a run. Whatever a run's code starts belongs to that run too. */
import { lazy } from '../core/base/cache';
import { handleIn, type Resource } from '../core/host/internals';
import { asyncHooks, util } from '../core/host/runtime';
import type { Undo } from './replace';

/** One run. */
export interface Owner {
  hasEnded: boolean;
  /** Prepares for a callback of the run after its end, which `cause` has led to. */
  enterLate(cause: string | undefined): Undo;
}

/** What the open run hears of all asynchronous work in the process. */
export interface Watcher {
  readonly owner: Owner;
  hearStart(id: number, type: string, resource: Resource, trigger: number, isOwn: boolean): void;
  /** A callback of the resource is about to run. */
  hearCallback(id: number): void;
  /** The resource is gone. */
  hearEnd(id: number): void;
  /** A callback has run, and may have changed what is waited for. */
  hearChange(): void;
}

/** These only pass on what something else has caused. */
const GO_BETWEENS = ['PROMISE', 'TickObject', 'Microtask'];

const records = new WeakMap<object, { owner: Owner | undefined; type: string; bytesWritten?: number | undefined }>();
/** The owner of each server by its id, since Node accepts a connection outside any callback. */
const servers = new Map<number, Owner>();
/** For each callback that is running, how to leave it. */
const leaving: (Undo | undefined)[] = [];
let watcher: Watcher | undefined;
let lastCause: string | undefined;

/** Whether a type of resource listens for connections. */
export const isServer = (type: string): boolean => type.endsWith('SERVERWRAP');

/** The run that started `resource`. */
export const ownerOf = (resource: object): Owner | undefined => records.get(resource)?.owner;

/** The run whose code is running. */
export const currentOwner = (): Owner | undefined => ownerOf(asyncHooks().executionAsyncResource());

/** Calls `work` as code of `owner`, or with undefined as the test's. */
export function runAs<Result>(owner: Owner | undefined, work: () => Result): Result {
  const scope = new (asyncHooks().AsyncResource)('ttytint');
  records.set(scope, { owner, type: 'Microtask' });
  return scope.runInAsyncScope(work);
}

/** Notes how much a connection of a run that ends has sent. If that grows, someone else is using it, as from a pool. */
export function noteLeftOver(resource: Resource): void {
  Object.assign(records.get(resource) as object, { bytesWritten: handleIn(resource).bytesWritten });
}

function beforeCallback(id: number): void {
  const resource = asyncHooks().executionAsyncResource();
  const record = records.get(resource);
  if (record?.bytesWritten !== undefined && record.bytesWritten !== handleIn(resource).bytesWritten) {
    record.owner = watcher?.owner;
    record.bytesWritten = handleIn(resource).bytesWritten;
  }
  if (!GO_BETWEENS.includes(record?.type as string)) lastCause = record?.owner && record.type;
  watcher?.hearCallback(id);
  leaving.push(record?.owner?.hasEnded ? record.owner.enterLate(lastCause) : undefined);
}

/** It stays on after a run, since that run's code may be called at any later time. */
const enableHook = lazy(() =>
  asyncHooks()
    .createHook({
      init(id, type, trigger, resource: Resource) {
        const owner = currentOwner() ?? (resource.readStart ? servers.get(trigger) : undefined);
        if (owner && isServer(type)) servers.set(id, owner);
        if (owner) records.set(resource, { owner, type });
        // A timer that is refreshed starts anew, and may do so for someone else.
        else records.delete(resource);
        watcher?.hearStart(id, type, resource, trigger, owner === watcher.owner);
      },
      before: beforeCallback,
      after() {
        leaving.pop()?.();
        if (!util().types.isPromise(asyncHooks().executionAsyncResource())) watcher?.hearChange();
      },
      destroy(id) {
        servers.delete(id);
        watcher?.hearEnd(id);
      },
    })
    .enable(),
);

/** Has `next` hear all work, until the result is called. */
export function watchWork(next: Watcher): Undo {
  // Bun cannot tell whose code is running, so there a run waits only for `main`.
  if (!('Bun' in globalThis)) enableHook();
  watcher = next;
  return () => (watcher = undefined);
}
