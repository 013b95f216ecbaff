import { showControls } from '../core/escapes/controls';
import { ansi, joined, type Styled } from '../core/text/styled';
import { attempt } from '../kernel/base/attempt';
import { memoize } from '../kernel/base/cache';
import { paths, urls } from '../kernel/host/runtime';

/** A place in a file. Lines and columns count from 1. */
export interface Position {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

/** A stack names few files, and each many times. */
const urlOf = memoize((file: string) => urls().pathToFileURL(file).href);

/** As in `src/app.js:3:7`, which editors open, and also a link to the file. */
export function locationOf(path: string, { line, column }: Position): Styled {
  const text = [showControls(path), line, line && column].filter((part) => part !== undefined).join(':');
  // Bare in a template, the path stays data.
  const location = ansi`${text}`.color('path');
  if (/^(?:https?|file):\/\//i.test(path)) return location.link(path);
  // The working folder may be gone.
  const file = /^[a-z][\w+.-]+:|^[<[]/i.test(path) ? undefined : attempt(() => paths().resolve(path));
  return file ? location.link(urlOf(file)) : location;
}

/** A text with each of its web addresses as a link, so that one which a box breaks still opens whole. */
export function withLinks(text: unknown): unknown {
  if (typeof text !== 'string' || !text.includes('://')) return text;
  const pieces = text.split(/(\bhttps?:\/\/[!#-&(-;=?-~]*[\w/=#-])/);
  return joined(pieces.map((piece, index) => (index % 2 === 0 ? piece : ansi(piece).link(piece))));
}

/** The path that a `file:` URL names. Any other text stays as it is. */
export function filePath(pathOrUrl: string): string {
  return (pathOrUrl.startsWith('file:') && attempt(() => urls().fileURLToPath(pathOrUrl))) || pathOrUrl;
}

/** `file` as seen from `folder`, unless it lies outside that. */
export function relativeTo(folder: string, file: string): string {
  const { relative, isAbsolute, sep } = paths();
  const path = relative(folder, file);
  return path.startsWith(`..${sep}`) || isAbsolute(path) ? file : path;
}
