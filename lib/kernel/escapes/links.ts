const LINK_START = /(?:\x1b\]|\x9d)8;/;

/** Whether `text` has an OSC 8 link sequence. */
export function hasLink(text: string): boolean {
  return LINK_START.test(text);
}
