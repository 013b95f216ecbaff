/** The part of a Node `Writable` that ttytint needs. It lets the types work without `@types/node`. */
export interface Writable {
  /** Writes text, and calls back when that is done. */
  write(text: string, callback?: (error?: Error | null) => void): unknown;
}

/** Whether `value` has a `write` method. */
export function isWritable(value: unknown): value is Writable {
  return typeof (value as Writable | undefined)?.write === 'function';
}
