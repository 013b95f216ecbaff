import { strip } from '../core/escapes/strip';
import { toJson } from '../core/text/json';
import type { LogEntry, Transformer } from './entry';

const NEEDS_ESCAPES = /[\0-\x1f"\\\x7f-\x9f\u2028\u2029\ud800-\udfff]/;
/** JSON allows these bare, but a terminal or an editor would act on them. */
const ALLOWED_CONTROLS = /[\x7f-\x9f\u2028\u2029]/g;

function writable(value: unknown): unknown {
  if (typeof value === 'string') return strip(value);
  if (typeof value === 'bigint') return String(value);
  if (!(value instanceof Error)) return value;
  const { name, message, stack, cause, errors } = value as AggregateError;
  return { ...value, name, message, stack, cause, errors };
}

export function jsonOf(value: unknown): string {
  if (typeof value === 'string' && !NEEDS_ESCAPES.test(value)) return `"${value}"`;
  if (value === null || Number.isFinite(value)) return `${value}`;
  // In an array, what JSON has no form for becomes null.
  const json = toJson([value], writable).slice(1, -1);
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

  /** Gives the entry as one line of JSON. */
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
