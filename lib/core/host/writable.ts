/** The part of a Node `Writable` that is needed, so that the types stand without Node's. */
export interface Writable {
  /** Takes text, and calls back when it has dealt with it. */
  write(text: string, callback?: (error?: Error | null) => void): unknown;
}

/** Whether `value` has a `write` method. */
export function isWritable(value: unknown): value is Writable {
  return typeof (value as Writable | undefined)?.write === 'function';
}
