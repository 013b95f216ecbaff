/**
 * One level of a value, in the notation of `util.inspect`. Unlike that, it cuts no Buffer short, and gives an error's
 * cause in place of its stack.
 */

import { isError } from '../../core/text/error-views';
import { attempt } from '../../kernel/base/attempt';
import { isObject } from '../../kernel/base/errors';
import { util } from '../../kernel/host/runtime';
import { INSPECT } from '../../kernel/text/mark';

/** A property, an item, or an entry of a Map or Set. */
export interface Member {
  /** The key of a property, the index of an item, or the key of a Map's entry. */
  readonly key: unknown;
  readonly kind: 'property' | 'item' | 'entry';
  readonly value: unknown;
}

/** An object whose members we write ourselves. */
export interface Shape {
  /** What stands before the members, with the opening bracket. */
  readonly open: string;
  readonly close: string;
  readonly members: readonly Member[];
  /** Whether it is plain data, of which different values never have the same text. */
  readonly isPlain: boolean;
  /** Whether it is a collection whose members may match those of an equal one in another order. */
  readonly hasTies?: boolean;
}

const BYTES_PER_LINE = 16;
const VALUES_IN_SORT_KEY = 64;
/** `inspect` follows every path through objects that share their members, so it may not go deep. */
const INSPECTION = { sorted: true, compact: false, depth: 6, maxArrayLength: null, maxStringLength: null };

/** Text that needs no escape between single quotes. */
const SIMPLE_TEXT = /^[ -&(-[\]-~]*$/;
const IDENTIFIER = /^[a-z_$][\w$]*$/i;

const quoted = (text: string): string =>
  SIMPLE_TEXT.test(text) ? `'${text}'` : util().inspect(text, { maxStringLength: null, breakLength: Infinity });

/** A key as it stands before its value. */
export const keyText = (key: unknown): string =>
  typeof key === 'string' ? (IDENTIFIER.test(key) ? key : quoted(key)) : `[${String(key)}]`;

/** Rows of bytes, each after the offset of its first. */
function bufferText(buffer: Buffer): string {
  const rows = Array.from({ length: Math.ceil(buffer.length / BYTES_PER_LINE) }, (_, row) => {
    const start = row * BYTES_PER_LINE;
    return `${start}:${buffer.toString('hex', start, start + BYTES_PER_LINE).replace(/../g, ' $&')}`;
  });
  return `Buffer(${buffer.length}) [\n  ${rows.join(',\n  ')}\n]`;
}

/** The text of a value that has no shape. Each line of a string is on its own. */
export function leafText(value: unknown): string {
  if (typeof value === 'string') {
    if (!value.includes('\n')) return quoted(value);
    const lines = value.split(/(?<=\n)/);
    return lines.map(quoted).join(' +\n  ');
  }
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value);
  if (typeof value === 'boolean' || value === undefined || value === null) return String(value);
  const text = attempt(() =>
    Buffer.isBuffer(value) && value.length > BYTES_PER_LINE ? bufferText(value) : util().inspect(value, INSPECTION),
  );
  return text ?? '[unreadable]';
}

/** The properties by which `util.isDeepStrictEqual` compares an object, in order, after the first `skipped`. */
function propertiesOf(value: object, skipped = 0): Member[] {
  const symbols = Object.getOwnPropertySymbols(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
  let names = Array.isArray(value) ? Object.keys(value).slice(skipped) : Object.keys(value).sort();
  if (isError(value)) {
    const others = new Set([...names, ...['cause', 'errors'].filter((key) => key in value)]);
    names = ['message', ...[...others].filter((key) => key !== 'message' && key !== 'stack').sort()];
  }
  return [...names, ...symbols].map((key) => ({ key, kind: 'property', value: Reflect.get(value, key) }));
}

/** What a member of a collection is sorted by: its first values, nearest first. Equal members have the same. */
function sortKeyOf(root: unknown): string {
  const values = [root];
  let key = '';
  // The loop also takes the values that it adds.
  for (const value of values) {
    if (!isObject(value)) key += `${leafText(value)},`;
    else if (value instanceof Date || value instanceof RegExp) key += `${attempt(() => String(value.valueOf()))},`;
    else if (values.length < VALUES_IN_SORT_KEY) {
      for (const member of attempt(() => propertiesOf(value)) ?? []) {
        key += keyText(member.key);
        values.push(member.value);
      }
    }
  }
  return key;
}

/** The entries of a Map or Set, in an order that depends on how it was filled only where it `hasTies`. */
function entriesOf(collection: Map<unknown, unknown> | Set<unknown>): { entries: Member[]; hasTies: boolean } {
  const sorted = Array.from(collection.entries(), ([key, value]) => ({ key, value, order: sortKeyOf(key) })).sort(
    (first, second) => (first.order < second.order ? -1 : Number(first.order > second.order)),
  );
  return {
    entries: sorted.map(({ key, value }, index) =>
      collection instanceof Map ? { key, kind: 'entry', value } : { key: index, kind: 'item', value },
    ),
    hasTies: sorted.some(({ order }, index) => order === sorted[index - 1]?.order),
  };
}

/** Whether the members of `value` have no order. */
export const isCollection = (value: unknown): value is Map<unknown, unknown> | Set<unknown> =>
  value instanceof Map || value instanceof Set;

function readShape(value: object): Shape | undefined {
  const prototype = Object.getPrototypeOf(value);
  const shaped = (head: string, members: Member[], [open, close] = '{}'): Shape => ({
    open: head + open,
    close,
    members,
    isPlain:
      (prototype === Object.prototype || prototype === Array.prototype) && typeof members.at(-1)?.key !== 'symbol',
  });
  if (prototype === Object.prototype) return shaped('', propertiesOf(value));
  const name = prototype === null ? '[Object: null prototype]' : value.constructor.name;
  if (isError(value)) return shaped(name === value.name ? `${name} ` : `${name} [${value.name}] `, propertiesOf(value));
  if (Array.isArray(value)) {
    // The items of an array with holes stand after their indexes.
    const isDense = value.length === 0 || Object.keys(value)[value.length - 1] === String(value.length - 1);
    const items = isDense ? Array.from(value, (item, key): Member => ({ key, kind: 'item', value: item })) : [];
    const head = name === 'Array' && isDense ? '' : `${name}(${value.length}) `;
    return shaped(head, items.concat(propertiesOf(value, items.length)), '[]');
  }
  if (isCollection(value)) {
    const { entries, hasTies } = entriesOf(value);
    return { ...shaped(`${name}(${value.size}) `, entries.concat(propertiesOf(value))), hasTies };
  }
  const isInstance = Object.prototype.toString.call(value) === '[object Object]';
  return isInstance ? shaped(name === 'Object' ? '' : `${name} `, propertiesOf(value)) : undefined;
}

/** The shape of an object; or nothing for one that has more to it than members, or cannot be read. */
export const shapeOf = (value: object): Shape | undefined => attempt(() => readShape(value));

/** Whether an object gives its own text. */
export const hasOwnText = (value: object): boolean => attempt(() => INSPECT in value && !isError(value)) ?? true;

/** The way from an object to one of its members. */
export interface Step {
  readonly member: Member;
  /** The way to that object from the outermost value. */
  readonly before: Step | undefined;
}

/** Nobody would follow a longer path. */
const LONGEST_PATH = 100;

function stepText({ key, kind }: Member): string {
  if (kind === 'entry') return `.get(${isObject(key) ? '...' : leafText(key)})`;
  if (kind === 'item' || (typeof key === 'string' && /^\d+$/.test(key))) return `[${key}]`;
  return keyText(key)
    .replace(/^'.*/s, '[$&]')
    .replace(/^(?!\[)/, '.');
}

/** As in `items[2].name`. */
export function pathText(last: Step | undefined): string {
  const members: Member[] = [];
  for (let step = last; step; step = step.before) members.push(step.member);
  const start = members.slice(-LONGEST_PATH).reverse().map(stepText).join('').replace(/^\./, '');
  return members.length > LONGEST_PATH ? `${start} and ${members.length - LONGEST_PATH} levels further in` : start;
}
