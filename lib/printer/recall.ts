/**
 * In `app | less` a printer's string is plain, yet it may be on its way to a printer for stderr, which
 * is coloured. A string can carry nothing but its text, so its coloured twin waits here for a moment.
 */
const MOST_TWINS = 64;

const twins = new Map<string, string>();
let willForget = false;

export function forgetTwins(): void {
  twins.clear();
}

export function keepTwin(plain: string, colored: string): void {
  if (twins.size >= MOST_TWINS) forgetTwins();
  twins.set(plain, colored);
  if (willForget) return;
  willForget = true;
  queueMicrotask(() => {
    willForget = false;
    forgetTwins();
  });
}

/** The coloured twin of a string that a printer has just made, or else `value` itself. */
export function twinOf<Value>(value: Value): Value | string {
  return twins.get(value as string) ?? value;
}
