const LONGEST_KEY = 512;

/**
 * Remembers up to `limit` results. A full cache starts over, which costs less than tracking use and
 * keeps the heap flat however many distinct keys pass through.
 */
export function memoize<Key extends string | number, Result>(
  compute: (key: Key) => Result,
  limit = 512,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      if (results.size >= limit) results.clear();
      if (typeof key !== 'string' || key.length <= LONGEST_KEY) results.set(key, result);
    }
    return result;
  };
}

/** Puts off `compute` until its result is first needed. */
export function lazy<Result>(compute: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= compute());
}
