/**
 * The state that every entry and every installed copy of the package sees, on `globalThis` under `Symbol.for` keys.
 * Another version may have made it, so a field or method, once released, keeps its name and its meaning.
 */

/** What is shared. */
export type SharedName =
  /** Since 0.1.0: the colour `flags`, the `chosen` mode, the cached `levels`, their `epoch`, and `hasToldWorkers`. */
  | 'decision'
  /** Since 0.1.0: the patch's `layers`, `toStderr`, `adaptsEverything`, and the default styles in `overrides` and `table`. Since 0.7.0: `basicLayers`. */
  | 'console'
  /** Since 0.2.0: `postpone`, which takes writes while a prompt has the terminal. */
  | 'held'
  /** Since 0.3.0: the `tables` of the themes in force, and the `names` of all roles that they ever had. */
  | 'themes'
  /** Since 0.3.0: whether the terminal was `asked` for its background, and its `answer`. */
  | 'background'
  /** Since 0.3.0: the functions by which the console shows errors. */
  | 'errorViews'
  /** Since 0.4.0: the `Region` of each terminal. Its public methods and the `RowSource` interface are the contract. */
  | 'regions'
  /** Since 0.4.0: the one watch for signals, with `add` and `delete`, and since 0.7.0 with `stepAside`. */
  | 'signals'
  /** Since 0.5.0: the grammars that the program has registered. */
  | 'languages'
  /** Since 0.6.0: the `Pipe` behind stdout and stderr, with `writerFor` and `whenEmpty`. */
  | 'pipes'
  /** Since 0.6.0: `current`, which is set while `ttytint/auto` is on. */
  | 'auto';

/** When a test file ends, Jest disables what it finds on `globalThis`, unless it has this key. Our timers may still need the state then. */
const KEPT_BY_JEST = Symbol.for('$$jest-protect-from-deletion');

/** The state called `name`. The first copy that asks for it makes it with `create`. */
export function shared<State extends object>(name: SharedName, create: () => State): State {
  const key = Symbol.for(`ttytint.${name}`);
  if (!(key in globalThis)) {
    const value = Object.defineProperty(create(), KEPT_BY_JEST, { value: [] });
    Object.defineProperty(globalThis, key, { value, configurable: true });
  }
  return (globalThis as Record<symbol, State>)[key];
}
