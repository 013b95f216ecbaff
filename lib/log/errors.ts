import { inspectValue } from '../core/text/inspection';

/** Node's own limits, for what hangs on an error and is no error itself. */
const DEPTH = 2;
const LONGEST_LIST = 100;

const LINKS = ['cause', 'errors', 'error', 'suppressed'];

/** The objects through which `value` may lead to further errors. No getter is called, as in `inspect`. */
function linksOf(value: object): object[] {
  const keys = Array.isArray(value) ? Object.keys(value) : LINKS;
  return keys
    .map((key) => Object.getOwnPropertyDescriptor(value, key)?.value)
    .filter((link) => link && typeof link === 'object');
}

/** An error as Node prints it, with all of its causes and members however many. */
export function describeError(error: unknown): string {
  if (typeof error === 'string') return error;
  const seen = new Set<object>();
  let levels = 0;
  let maxArrayLength = LONGEST_LIST;
  // A path with more steps than there are objects has gone round a cycle.
  for (let level = new Set([Object(error)]); level.size > 0 && levels <= seen.size; levels++) {
    for (const value of level) {
      seen.add(value);
      if (Array.isArray(value)) maxArrayLength = Math.max(maxArrayLength, value.length);
    }
    level = new Set([...level].flatMap(linksOf));
  }
  return inspectValue(error, { depth: DEPTH + levels, maxArrayLength });
}
