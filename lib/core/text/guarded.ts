import { disarm } from '../escapes/disarm';

/** The `clean` of a canvas on which data can style itself and do nothing else. */
export function guard(text: string): string {
  return disarm(text, false);
}
