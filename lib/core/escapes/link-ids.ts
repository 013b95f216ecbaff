/** The ids by which a terminal knows the pieces of a wrapped link for one. */

const WITHOUT_ID = /(?<=(?:\x1b\]|\x9d)8;)(?=;[^\x07\x1b\x9c])/g;

/** An id that is the same for the same text, so that drawing stays pure. The hash is FNV-1a. */
export function linkId(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Gives each link that has none an id, by which a terminal knows its pieces for one link. */
export function identifyLinks(text: string, idAt: (offset: number) => string): string {
  return text.replace(WITHOUT_ID, (_, offset) => `id=${idAt(offset)}`);
}
