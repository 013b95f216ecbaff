/** Tells whose code is running: the test's, or that of a run. Whatever a run's code starts belongs to that run too. */

import { handleIn, type Resource } from '../core/host/internals';
import { lazy } from '../kernel/base/cache';
import { asyncHooks, util } from '../kernel/host/runtime';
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

/** The types of resource that only carry on other work, and so are never named as the cause of a late callback. */
export const GO_BETWEENS = ['PROMISE', 'TickObject', 'Microtask'];

const records = new WeakMap<object, { owner: Owner | undefined; type: string; bytesWritten?: number | undefined }>();
/** The owner of each server by its id, since Node accepts a connection outside any callback. */
const servers = new Map<number, Owner>();
/** For each callback that is running, how to leave it. */
const leaving: (Undo | undefined)[] = [];
/** The ids of all that a run has started and that may yet call back. The hook is on for as long as there are any. */
const unfinished = new Set<number>();
let watcher: Watcher | undefined;
let isAboutToDisable = false;
let lastCause: string | undefined;

/** Whether a type of resource listens for connections. */
export const isServer = (type: string): boolean => type.endsWith('SERVERWRAP');

/** Whether a type of resource lasts, and does its work through others: an open file, a parser, or a layer on top of a socket. */
export const isPassive = (type: string): boolean =>
  /^(?:(?:FILE|DIR)HANDLE$|HTTP|TLSWRAP|JS|QUIC|STREAMPIPE|DNSCHANNEL|BLOBREADER|HEAPSNAPSHOT|ELDHISTOGRAM|LOCKS)/.test(
    type,
  );

/** The run that started `resource`. */
export const ownerOf = (resource: object): Owner | undefined => records.get(resource)?.owner;

/** The run whose code is running. */
export const currentOwner = (): Owner | undefined => ownerOf(asyncHooks().executionAsyncResource());

/** Calls `work` as code of `owner`, or with undefined as the test's. */
export function runAs<Result>(owner: Owner | undefined, work: () => Result): Result {
  const scope = new (asyncHooks().AsyncResource)('ttytint');
  records.set(scope, { owner, type: 'Microtask' });
  unfinished.delete(scope.asyncId());
  return scope.runInAsyncScope(work);
}

/**
 * Records how many bytes a connection had sent when its run ended. If it sends more, a pool has given it to other code,
 * and the run no longer owns it.
 */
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
  // A handle or a timer may call back again, until it is destroyed.
  if (!('hasRef' in handleIn(resource))) unfinished.delete(id);
  watcher?.hearCallback(id);
  leaving.push(record?.owner?.hasEnded ? record.owner.enterLate(lastCause) : undefined);
}

const isHookUnused = (): boolean => !watcher && unfinished.size === 0;

/** The hook makes every promise of the process many times slower, so it is turned off when no run needs it. */
function disableIfUnused(): void {
  if (isAboutToDisable || !isHookUnused()) return;
  isAboutToDisable = true;
  // Node goes on tracking promises if a hook is disabled from one of its own callbacks, so this waits for a moment.
  runAs(undefined, async () => {
    await undefined;
    isAboutToDisable = false;
    if (!isHookUnused()) return;
    hook().disable();
    // The hook will not hear the end of this very callback.
    leaving.length = 0;
  });
}

const hook = lazy(() =>
  asyncHooks().createHook({
    init(id, type, trigger, resource: Resource) {
      const owner = currentOwner() ?? (resource.readStart ? servers.get(trigger) : undefined);
      if (owner && isServer(type)) servers.set(id, owner);
      if (owner && !isPassive(type)) unfinished.add(id);
      if (owner) records.set(resource, { owner, type });
      // A timer that is refreshed starts anew, and may do so for someone else.
      else records.delete(resource);
      watcher?.hearStart(id, type, resource, trigger, owner === watcher.owner);
    },
    before: beforeCallback,
    after() {
      leaving.pop()?.();
      if (!util().types.isPromise(asyncHooks().executionAsyncResource())) watcher?.hearChange();
      disableIfUnused();
    },
    promiseResolve: (id) => void unfinished.delete(id),
    destroy(id) {
      servers.delete(id);
      unfinished.delete(id);
      watcher?.hearEnd(id);
      disableIfUnused();
    },
  }),
);

/** Has `next` hear all work, until the result is called. */
export function watchWork(next: Watcher): Undo {
  // Bun cannot tell whose code is running, so there a run waits only for `main`.
  if (!('Bun' in globalThis)) hook().enable();
  watcher = next;
  return () => (watcher = undefined);
}
