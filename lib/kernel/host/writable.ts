/** The part of a Node `Writable` that ttytint needs. It lets the types work without `@types/node`. */
export interface Writable {
  /** Writes text, and calls back when that is done. */
  write(text: string, callback?: (error?: Error | null) => void): unknown;
}

/** Whether `value` has a `write` method. */
export function isWritable(value: unknown): value is Writable {
  return typeof (value as Writable | undefined)?.write === 'function';
}

/** Whether `encoding` is a name of UTF-8, in which a string that is written is its own text. */
export const isUtf8 = (encoding: string): boolean => encoding === 'utf8' || /^utf-?8$/i.test(encoding);

/** Whether an object stands for a stream, as one with only `isTTY` or `fd` does too. */
export const isStream = (value: object): boolean => isWritable(value) || 'isTTY' in value || 'fd' in value;
