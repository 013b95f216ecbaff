/** Finds the places where two values differ, though their text is the same. */
import { attempt } from '../../core/base/attempt';
import { isObject } from '../../core/base/errors';
import { util } from '../../core/host/runtime';
import { comparedKeys, keyText, ValueWriter } from './value-text';

const MOST_NOTES = 10;
const MOST_VISITS = 20_000;
/** Each level compares all below it again, so the search stops at a path that nobody would read anyway. */
const LONGEST_PATH = 1000;

/** Two values, and the way to them from the outermost ones, as in `.items[2]`. */
interface Place {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
  /** The text of the values around them is the same, so nothing that differs here shows in the diff. */
  readonly isHidden: boolean;
}

/** Whether Node takes two values for equal. Those that it cannot compare are not. */
export function areEqual(before: unknown, after: unknown): boolean {
  return Object.is(before, after) || attempt(() => util().isDeepStrictEqual(before, after)) === true;
}

const textOf = (value: unknown): string => new ValueWriter().write(value);

/** The members that both objects have. */
function membersOf(before: object, after: object, path: string): Omit<Place, 'isHidden'>[] {
  const members = comparedKeys(before)
    .filter((key) => key in after)
    .map((key) => {
      const step =
        typeof key === 'string' && /^\d+$/.test(key)
          ? `[${key}]`
          : keyText(key)
              .replace(/^'.*/s, '[$&]')
              .replace(/^(?!\[)/, '.');
      return { path: path + step, before: Reflect.get(before, key), after: Reflect.get(after, key) };
    });
  if (!(before instanceof Map && after instanceof Map)) return members;
  const keys = [...before.keys()].filter((key) => after.has(key));
  return members.concat(
    keys.map((key) => ({ path: `${path}.get(${textOf(key)})`, before: before.get(key), after: after.get(key) })),
  );
}

function noteFor({ path, before, after }: Place): string {
  const subject = path === '' ? 'the values' : `the values at ${path.replace(/^\./, '')}`;
  const [old, fresh] = [before, after].map((value) => textOf(value).replace(/\s*\n\s*/g, ' '));
  if (old !== fresh) return `${subject} differ, which their text does not show: ${old} and ${fresh}`;
  if (!isObject(before) || !isObject(after)) return `${subject} read alike, but are different ${typeof before}s`;
  const isSameClass = attempt(() => Object.getPrototypeOf(before) === Object.getPrototypeOf(after));
  return `${subject} read alike, but ${isSameClass === false ? 'have different prototypes' : 'are not equal'}`;
}

/** A sentence for each of the first such places. A loop walks the values, so that none is too deep. */
export function lookAlikes(before: unknown, after: unknown): string[] {
  const notes: string[] = [];
  const visited = new Map<unknown, unknown>();
  const waiting: Place[] = [{ path: '', before, after, isHidden: false }];
  for (
    let place = waiting.pop();
    place && notes.length < MOST_NOTES && visited.size < MOST_VISITS;
    place = waiting.pop()
  ) {
    const { path, before: old, after: fresh } = place;
    const isHidden = place.isHidden || textOf(old) === textOf(fresh);
    const areObjects = isObject(old) && isObject(fresh);
    if (areObjects) visited.set(old, fresh);
    const members = ((areObjects && attempt(() => membersOf(old, fresh, path))) || []).filter(
      (member) =>
        !(visited.has(member.before) && visited.get(member.before) === member.after) &&
        !areEqual(member.before, member.after),
    );
    // Objects that also differ in what shows can still have different classes of one name.
    const hasTwinClasses =
      areObjects &&
      attempt(() => old.constructor !== fresh.constructor && old.constructor.name === fresh.constructor.name);
    if (isHidden && members.length === 0) notes.push(noteFor(place));
    else if (hasTwinClasses)
      notes.push(`the values${path && ` at ${path.replace(/^\./, '')}`} have different classes with one name`);
    if (path.length > LONGEST_PATH) continue;
    for (const member of members.reverse()) waiting.push({ ...member, isHidden });
  }
  return notes;
}
