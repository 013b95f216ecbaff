import { disarm } from '../escapes/disarm';

/**
 * Shows the control characters of data as text, but keeps its styles. It is the `clean` of a canvas whose layout
 * is ours.
 */
export function sanitize(text: string, isWrapped?: boolean): string {
  return disarm(text, isWrapped ? 'safe' : 'none');
}
