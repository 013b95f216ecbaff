/**
 * Whether `text` is a few printable ASCII characters. Most styled texts are, and this loop costs less than a
 * search.
 */
export function isShortAndPrintable(text: string): boolean {
  if (text.length > 12) return false;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x20 || unit > 0x7e) return false;
  }
  return true;
}

/** The part of a `URL` that is needed. */
export interface Address {
  /** The whole of it, as text. */
  readonly href: string;
}
