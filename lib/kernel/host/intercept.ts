type Method<Args extends unknown[]> = (...args: Args) => unknown;

/**
 * Puts `handle` in front of a method of one object, and returns the function that takes it away again. The `this` of
 * `handle` is the object, unless the method was borrowed for another of its kind, as in `stdout.write.call(stderr)`.
 */
export function intercept<Args extends unknown[]>(
  object: object,
  name: string,
  handle: (this: object, previous: Method<Args>, ...args: Args) => unknown,
): () => void {
  const methods = object as Record<string, Method<Args>>;
  const original = methods[name];
  const previousOn =
    (receiver: object): Method<Args> =>
    (...args) =>
      original.apply(receiver, args);
  const previous = previousOn(object);
  const wasOwn = Object.hasOwn(object, name);
  let isActive = true;
  function wrapper(this: typeof methods | undefined, ...args: Args): unknown {
    const isBorrowed = this !== object && this?.[name] !== undefined && this[name] !== wrapper;
    const call = isBorrowed ? previousOn(this) : previous;
    return isActive ? handle.call(isBorrowed ? this : object, call, ...args) : call(...args);
  }
  methods[name] = wrapper;
  return () => {
    isActive = false;
    // A later wrapper stays where it is, and now calls straight through ours.
    if (methods[name] !== wrapper) return;
    if (wasOwn) methods[name] = original;
    else Reflect.deleteProperty(object, name);
  };
}
