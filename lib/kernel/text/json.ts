/** JSON for values that `JSON.stringify` refuses, or would never finish. */

/** Where a value is cut. A few objects that all list each other have more paths than any disk holds. */
const DEEPEST = 100;
const LONGEST = 1_000_000;
const CUT = '"[Truncated]"';

/**
 * JSON of bounded depth and size, with `"[Truncated]"` where it was cut. Only a reference back to an
 * enclosing object becomes `"[Circular]"`. `replace` sees every other value first. With `onError`,
 * a value that cannot be read is what that gives.
 */
export function boundedJson(
  root: unknown,
  replace: (value: unknown) => unknown = (same) => same,
  onError?: (error: unknown) => string,
): string | undefined {
  const enclosing: unknown[] = [];
  let room = LONGEST;

  function write(holder: object, key: string): string | undefined {
    const depth = enclosing.length;
    let json: string | undefined;
    try {
      json = writeItem(holder, key);
    } catch (error) {
      if (!onError) throw error;
      json = JSON.stringify(onError(error));
    }
    enclosing.length = depth;
    return json;
  }

  function writeItem(holder: object, key: string): string | undefined {
    const given = Reflect.get(holder, key);
    const item = typeof given?.toJSON === 'function' ? given.toJSON(key) : given;
    if (enclosing.includes(item)) return '"[Circular]"';
    const value = replace(item);
    if (typeof value === 'string' && value.length > room)
      return JSON.stringify(`${value.slice(0, Math.max(0, room))}[Truncated]`);
    if (typeof value !== 'object' || value === null || isBoxed(value)) return JSON.stringify(value);
    return enclosing.push(item) > DEEPEST ? CUT : writeMembers(value);
  }

  function writeMembers(value: object): string {
    const isList = Array.isArray(value);
    const members: string[] = [];
    for (const key of isList ? value.keys() : Object.keys(value)) {
      if (room <= 0) {
        members.push(isList ? CUT : `"...":${CUT}`);
        break;
      }
      const before = room;
      const json = write(value, String(key));
      if (json === undefined && !isList) continue;
      const member = isList ? (json ?? 'null') : `${JSON.stringify(key)}:${json}`;
      room = before - member.length - 1;
      members.push(member);
    }
    return isList ? `[${members}]` : `{${members}}`;
  }

  return write({ '': root }, '');
}

function isBoxed(value: object): boolean {
  return value instanceof String || value instanceof Number || value instanceof Boolean;
}

/** What `JSON.stringify` gives, in full, or else `boundedJson` for a value that it refuses. */
export function toJson(value: unknown, replace?: (value: unknown) => unknown): string {
  try {
    return String(JSON.stringify(value, replace && ((_key, item) => replace(item))));
  } catch {
    return String(boundedJson(value, replace));
  }
}
