/**
 * Finds out beforehand whether `util.inspect` would repeat itself. It prints an object once for each path that leads
 * to it, and the paths multiply with the depth: thirty errors that list each other come to 16 MB.
 */
import { attempt } from '../../kernel/base/attempt';
import { isObject } from '../../kernel/base/errors';

/** The printings that are always allowed, and those that each distinct object adds. */
const FREE_PRINTINGS = 200;
const PRINTINGS_PER_OBJECT = 10;

/** An object, and the way by which it was reached. */
interface Path {
  readonly value: object;
  readonly depth: number;
  readonly parent?: Path;
}

/** The objects in the own properties of `value` that `keys` names. No getter is called, as in `inspect`. */
export function objectsAt(value: object, keys: () => PropertyKey[]): object[] {
  return attempt(() => keys().map((key) => Object.getOwnPropertyDescriptor(value, key)?.value))?.filter(isObject) ?? [];
}

/** The first `most` entries of a Map or values of a Set. The rest is not read, since there may be millions. */
function firstOf<Item>(collection: Iterable<Item>, most: number): Item[] {
  const items: Item[] = [];
  for (const item of collection) if (items.push(item) >= most) break;
  return items;
}

/** The objects that `inspect` shows directly inside `value`. Of an array, a Map or a Set, those are the first `most`. */
function childrenOf(value: object, most: number): object[] {
  if (ArrayBuffer.isView(value)) return [];
  const entries = attempt(() => {
    if (value instanceof Map) return firstOf(value, most).flat();
    return value instanceof Set ? firstOf(value, most) : [];
  });
  const keys = (): PropertyKey[] =>
    Array.isArray(value) ? [...Array(Math.min(value.length, most)).keys()] : Reflect.ownKeys(value);
  return [...(entries ?? []).filter(isObject), ...objectsAt(value, keys)];
}

/** Whether a path has come back to one of its own objects, where `inspect` writes `[Circular]` and stops. */
function isCircular({ value, parent }: Path): boolean {
  let ancestor = parent;
  while (ancestor && ancestor.value !== value) ancestor = ancestor.parent;
  return ancestor !== undefined;
}

/** Whether inspecting `root` with these limits would print the same objects many times over. */
export function repeatsItself(root: object, depth: number, maxArrayLength: number): boolean {
  const seen = new Set([root]);
  const printed: Path[] = [{ value: root, depth: 0 }];
  for (const parent of printed) {
    if (parent.depth === depth) break;
    for (const value of childrenOf(parent.value, maxArrayLength)) {
      const path = { value, depth: parent.depth + 1, parent };
      if (!seen.has(value) || !isCircular(path)) printed.push(path);
      seen.add(value);
    }
    if (printed.length > FREE_PRINTINGS + PRINTINGS_PER_OBJECT * seen.size) return true;
  }
  return false;
}
