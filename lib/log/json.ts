import { COMMAND_BRACKET, mayCommand } from '../core/target/ci';
import { strip } from '../kernel/escapes/strip';
import { environment } from '../kernel/host/process';
import { boundedJson } from '../kernel/text/json';
import type { LogEntry, Transformer } from './entry';

const NEEDS_ESCAPES = /[\0-\x1f"#\\\x7f-\x9f\u2028\u2029\ud800-\udfff]/;
/** JSON allows these bare, but a terminal or an editor would act on them. */
const ALLOWED_CONTROLS = /[\x7f-\x9f\u2028\u2029]/g;

/** The collections whose content is no property, by their tag. Asking `instanceof Headers` would load all of `fetch`. */
const MAPS = ['Map', 'Headers', 'URLSearchParams'];

/** An object where its keys are distinct strings, and otherwise a list of pairs. */
function contentOf(map: Iterable<[unknown, unknown]>): unknown {
  const pairs = [...map];
  const fitsObject = pairs.every(([key]) => typeof key === 'string') && new Map(pairs).size === pairs.length;
  return fitsObject ? Object.fromEntries(pairs) : pairs;
}

/** `value` in a form that JSON can show. */
function writable(value: unknown): unknown {
  if (typeof value === 'string') return strip(value);
  if (typeof value === 'bigint') return String(value);
  const tag = (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
  if (tag === 'Set') return [...(value as Set<unknown>)];
  if (MAPS.includes(tag as string)) return contentOf(value as Map<unknown, unknown>);
  if (!(value instanceof Error)) return value;
  const { name, message, stack, cause, errors } = value as AggregateError;
  return { ...value, name, message, stack, cause, errors };
}

const unreadable = (error: unknown): string =>
  error instanceof Error ? `[Unreadable: ${error.message}]` : '[Unreadable]';

/** Any value as bounded JSON with no codes or controls. It never throws. */
export function jsonOf(value: unknown): string {
  if (typeof value === 'string' && !NEEDS_ESCAPES.test(value)) return `"${value}"`;
  if (value === null || Number.isFinite(value)) return `${value}`;
  const written = boundedJson(value, writable, unreadable) ?? 'null';
  const json = mayCommand(written, environment.env) ? written.replace(COMMAND_BRACKET, '$1\\u005b') : written;
  return json.replace(ALLOWED_CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

interface Field {
  readonly key: string;
  readonly value: unknown;
  readonly label: string;
  readonly json: string;
}

/** Writes each entry as one line of JSON, with no codes. */
export class JSONTransformer implements Transformer {
  /** The fields of the entry before. As a rule only the message differs. */
  private readonly fields: Field[] = [];

  /** Returns the entry as one line of JSON. */
  format(entry: LogEntry): string {
    let line = '{';
    let position = 0;
    for (const key in entry) line += this.fieldJson(position++, key, entry[key as keyof LogEntry]);
    return `${line}}\n`;
  }

  private fieldJson(position: number, key: string, value: unknown): string {
    const before = this.fields[position];
    const isSameKey = before?.key === key;
    if (isSameKey && before.value === value && (typeof value !== 'object' || value === null)) return before.json;
    const label = isSameKey ? before.label : `${position === 0 ? '' : ','}${jsonOf(key)}:`;
    const json = label + jsonOf(value);
    this.fields[position] = { key, value, label, json };
    return json;
  }
}
