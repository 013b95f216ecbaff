/**
 * JSON in which only a reference back to an enclosing object becomes `"[Circular]"`.
 * `replace` sees every other value first.
 */
export function toJson(value: unknown, replace: (value: unknown) => unknown = (same) => same): string {
  const originals: unknown[] = [];
  const holders: unknown[] = [];
  const json = JSON.stringify(value, function (this: unknown, _key: string, item: unknown) {
    if (typeof item !== 'object' || item === null) return replace(item);
    originals.length = holders.length = holders.lastIndexOf(this) + 1;
    if (originals.includes(item)) return '[Circular]';
    const holder = replace(item);
    originals.push(item);
    holders.push(holder);
    return holder;
  });
  return String(json);
}
