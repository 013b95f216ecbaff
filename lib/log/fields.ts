/** The fields of a child logger. */
import { showControlsAndSeparators } from '../core/escapes/controls';
import type { LogEntry } from './entry';
import { jsonOf } from './json';

/** Values by name, for every entry of a child logger. */
export type Fields = Readonly<Record<string, unknown>>;

/** A field that has the name of a standard one goes under that name with `_` before it. */
export function withFields(entry: LogEntry, fields: Fields): LogEntry {
  const added = Object.entries(fields).map(([key, value]) => [Object.hasOwn(entry, key) ? `_${key}` : key, value]);
  return { ...entry, ...Object.fromEntries(added) };
}

/** In quotes where it could otherwise pass for several fields, or for the end of the entry. */
function wordOf(text: string): string {
  if (/^[^\s"=\p{C}]+$/u.test(text)) return text;
  return showControlsAndSeparators(JSON.stringify(text));
}

function textOf(value: unknown): string {
  try {
    if (typeof value !== 'object' || value === null || value instanceof Error) return wordOf(String(value));
  } catch {
    // The JSON of a value that will not convert says why.
  }
  const json = jsonOf(value);
  return json.startsWith('"') ? wordOf(JSON.parse(json)) : json;
}

export function fieldsAsText(fields: Fields): string {
  return Object.entries(fields)
    .map(([key, value]) => ` ${wordOf(key)}=${textOf(value)}`)
    .join('');
}
