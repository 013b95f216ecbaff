/**
 * State that every entry and every installed copy of the package sees. It must stay plain data
 * whose fields keep their meaning, because another version may have made it.
 */
export function shared<State>(name: string, create: () => State): State {
  const key = Symbol.for(`ttytint.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value: create(), configurable: true });
  return (globalThis as Record<symbol, State>)[key];
}
