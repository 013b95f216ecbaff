/** Reads an error, whose getters and proxies may throw. */

import { isError } from '../../core/text/error-views';
import { attempt } from '../../kernel/base/attempt';
import { util } from '../../kernel/host/runtime';

/** The most errors that a trace shows before it only counts them. */
export const MOST_ERRORS = 10_000;
/** A getter can make a new cause without end. */
const LONGEST_CHAIN = 100_000;
/** Node shows five levels of an uncaught error, of which the error itself is one. */
const PROPERTY_DEPTH = 4;

/** A value that hangs from an error. */
export interface Link {
  /** The property that holds it. */
  readonly key: string;
  /** What stands before it. */
  readonly label: string;
  readonly value: unknown;
  /** Where it stands for the members that are too many to read: their number. */
  readonly count?: number;
}

/** Any value on one line, but for the stacks of errors in it. */
export function inspect(value: unknown): string {
  const withHooks = (customInspect: boolean) =>
    attempt(() => util().inspect(value, { customInspect, breakLength: Infinity, depth: PROPERTY_DEPTH }));
  return withHooks(true) ?? withHooks(false) ?? '[unreadable]';
}

/** A property, or undefined if it cannot be read. */
export const fieldOf = (error: object, key: string): unknown => attempt(() => Reflect.get(error, key));

/** A field that should be a text, as one. */
export const asText = (value: unknown): string =>
  typeof (value ?? '') === 'string' ? String(value ?? '') : inspect(value);

/** What an error is called: by its class, and by its `name` too where that says something else. */
export function nameOf(error: object): string {
  const name = asText(fieldOf(error, 'name')) || 'Error';
  const className = asText(fieldOf(Object(fieldOf(error, 'constructor')), 'name'));
  if (['', 'Error', 'Object', name].includes(className)) return name;
  return name === 'Error' ? className : `${className} [${name}]`;
}

/** The cause, which VError and its kin give through a method. The standard `cause` is an own, hidden property. */
function causeOf(error: object): unknown {
  const cause = fieldOf(error, 'cause');
  if (
    typeof cause !== 'function' ||
    attempt(() => Object.getOwnPropertyDescriptor(error, 'cause'))?.enumerable === false
  )
    return cause;
  return attempt(() => cause.call(error));
}

/** The last cause below `error`, and how many errors come before it. */
export function rootCauseOf(error: unknown): { root: unknown; skipped: number } {
  const chain = new Set([error]);
  let root = error;
  while (isError(root) && chain.size < LONGEST_CHAIN) {
    const cause = causeOf(root);
    if (cause === undefined || chain.has(cause)) break;
    chain.add((root = cause));
  }
  return { root, skipped: chain.size - 1 };
}

/** The members, the cause and the suppressed errors of `error`, in the order in which they show. */
export function linksOf(error: object): Link[] {
  const errors = fieldOf(error, 'errors');
  const total = attempt(() => Array.isArray(errors) && errors.length) || 0;
  const members = (total > 0 && attempt(() => (errors as unknown[]).slice(0, MOST_ERRORS))) || [];
  const inner = fieldOf(error, 'error');
  // A SuppressedError holds whatever was thrown. In any other, a value that is no error is a plain property.
  const isSuppressing = attempt(() => 'suppressed' in error);
  const single: Link[] = [
    { key: 'cause', label: 'Caused by: ', value: causeOf(error) },
    {
      key: 'error',
      label: 'Error: ',
      value: isError(inner) || (isSuppressing && !isListed(error, 'error')) ? inner : undefined,
    },
    { key: 'suppressed', label: 'Suppressed: ', value: fieldOf(error, 'suppressed') },
  ];
  return [
    ...Array.from(members, (value, index) => ({ key: 'errors', label: `[${index + 1}/${total}] `, value })),
    ...(total > members.length ? [{ key: 'errors', label: '', value: undefined, count: total - members.length }] : []),
    ...single.filter(({ value }) => value !== undefined),
  ];
}

const isListed = (error: object, key: PropertyKey): boolean | undefined =>
  attempt(() => Object.prototype.propertyIsEnumerable.call(error, key));

/** The names and texts of an error's own properties, but for the standard ones and its `links`. No getter is called. */
export function propertiesOf(
  error: object,
  links: readonly Link[],
  omitted: readonly string[] = [],
): [key: string, text: string][] {
  const shown = new Set<PropertyKey>(['name', 'message', 'stack', 'cause', ...omitted, ...links.map(({ key }) => key)]);
  return (attempt(() => Reflect.ownKeys(error)) ?? []).flatMap((key) => {
    const { enumerable, get, value } = attempt(() => Object.getOwnPropertyDescriptor(error, key)) ?? {};
    if (!enumerable || shown.has(key) || (isError(value) && links.some((link) => link.value === value))) return [];
    return [[String(key), get ? '[Getter]' : inspect(value)]];
  });
}
