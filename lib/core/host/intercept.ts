type Method<Args extends unknown[]> = (...args: Args) => unknown;

/** Puts `handle` in front of a method of one object, and returns the function that takes it away again. */
export function intercept<Args extends unknown[]>(
  object: object,
  name: string,
  handle: (previous: Method<Args>, ...args: Args) => unknown,
): () => void {
  const methods = object as Record<string, Method<Args>>;
  const original = methods[name];
  const previous: Method<Args> = (...args) => original.apply(object, args);
  const wasOwn = Object.hasOwn(object, name);
  let isActive = true;
  const wrapper: Method<Args> = (...args) => (isActive ? handle(previous, ...args) : previous(...args));
  methods[name] = wrapper;
  return () => {
    isActive = false;
    // A later wrapper stays where it is, and now calls straight through ours.
    if (methods[name] !== wrapper) return;
    if (wasOwn) methods[name] = original;
    else Reflect.deleteProperty(object, name);
  };
}
