/**
 * The state that every entry and every installed copy of the package sees, on `globalThis` under `Symbol.for` keys.
 * Another version may have made it, so a field or method, once released, keeps its name and its meaning.
 * docs/architecture.md has the fields of each.
 */

/** What is shared. */
export type SharedName =
  /** Since 0.1.0: the colour flags, the mode, and the levels that follow from them. */
  | 'decision'
  /** Since 0.1.0: the layers of the console's patch, and its default styles. */
  | 'console'
  /** Since 0.2.0: where output goes while a prompt has the terminal. */
  | 'held'
  /** Since 0.3.0: the program's themes. */
  | 'themes'
  /** Since 0.3.0: the question for the terminal's background, and its answer. */
  | 'background'
  /** Since 0.3.0: how the console shows errors. */
  | 'errorViews'
  /** Since 0.4.0: the live region of each terminal. */
  | 'regions'
  /** Since 0.4.0: the listener for signals, and who holds text back. */
  | 'signals'
  /** Since 0.5.0: the grammars that the program has registered. */
  | 'languages'
  /** Since 0.6.0: the pipe behind stdout and stderr, and what waits for room in it. */
  | 'pipes'
  /** Since 0.6.0: whether strings carry their styles. */
  | 'auto';

/** The state called `name`. The first copy that asks for it makes it with `create`. */
export function shared<State>(name: SharedName, create: () => State): State {
  const key = Symbol.for(`ttytint.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create(), configurable: true });
  return (globalThis as Record<symbol, State>)[key];
}
