/** C0 but for tab and line feed, DEL, C1, and the bidirectional embeddings, overrides and isolates. */
const CONTROLS = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Writes control characters as visible escapes, which also disarms every sequence. */
export function showControls(text: string): string {
  return text.replace(CONTROLS, showControl);
}

/** `showControls` that also shows the Unicode line and paragraph separators, at which some viewers start a line. */
export function showControlsAndSeparators(text: string): string {
  return showControls(text).replace(/[\u2028\u2029]/g, showControl);
}

/** One control character as a visible escape, such as `\x1b`. */
export function showControl(control: string): string {
  const hex = control.charCodeAt(0).toString(16);
  return hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`;
}
