/** What is needed of Node's `util` where there is no Node: the shape of Node's output, on one line and without colours. */
import { toJson } from '../kernel/text/json';
import { isStyled } from '../kernel/text/mark';

const DEPTH = 2;

function describePrimitive(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function describe(value: unknown, holders: readonly unknown[]): string {
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"')}'`;
  if (typeof value === 'function') return `[Function: ${value.name || '(anonymous)'}]`;
  if (typeof value !== 'object' || value === null) return describePrimitive(value);
  if (isStyled(value) || value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? String(value);
  // Only in V8 does a stack begin with the message.
  if (value instanceof Error) return value.stack?.startsWith(value.name) ? value.stack : `${value}\n${value.stack}`;
  if (holders.includes(value)) return '[Circular]';

  const kind: string = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  if (holders.length > DEPTH) return `[${kind}]`;
  const items = itemsOf(value, (item) => describe(item, [...holders, value]));
  const list = items.length > 0 ? ` ${items.join(', ')} ` : '';
  return Array.isArray(value) ? `[${list}]` : `${kind === 'Object' ? '' : `${kind} `}{${list}}`;
}

function itemsOf(value: object, show: (item: unknown) => string): string[] {
  if (value instanceof Map) return [...value].map(([key, item]) => `${show(key)} => ${show(item)}`);
  if (Array.isArray(value) || value instanceof Set) return [...value].map(show);
  return Object.entries(value).map(([key, item]) => `${/^[a-z_$][\w$]*$/i.test(key) ? key : show(key)}: ${show(item)}`);
}

export const inspect = Object.assign((value: unknown): string => describe(value, []), { defaultOptions: {} });

function numeric(value: unknown, read: (value: never) => number): string {
  if (typeof value === 'bigint') return describePrimitive(value);
  return describePrimitive(typeof value === 'symbol' ? Number.NaN : read(value as never));
}

const CONVERSIONS: Readonly<Record<string, (value: unknown) => string>> = {
  s(value) {
    const { toString: toText } = Object(value);
    const isBare =
      typeof value === 'object' && (!toText || toText === Object.prototype.toString || Array.isArray(value));
    return isBare ? inspect(value) : describePrimitive(value);
  },
  d: (value) => numeric(value, Number),
  i: (value) => numeric(value, Number.parseInt),
  f: (value) => numeric(value, Number.parseFloat),
  j: (value) => toJson(value),
  o: inspect,
  O: inspect,
  c: () => '',
};

/** For a format that is one specifier. */
export function formatWithOptions(_options: object, format: string, value: unknown): string {
  return CONVERSIONS[format[1]](value);
}
