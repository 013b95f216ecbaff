import { memoize } from '../core/base/cache';
import { paths, urls } from '../core/base/runtime';
import { ansi, type Styled } from '../core/text/styled';

/** A place in a file. Lines and columns count from 1. */
export interface Position {
  readonly line?: number;
  readonly column?: number;
}

/** A stack names few files, and each many times. */
const urlOf = memoize((file: string) => urls().pathToFileURL(file).href);

/** As in `src/app.js:3:7`, which editors open, and also a link to the file. */
export function locationOf(path: string, { line, column }: Position): Styled {
  const text = [path, line, line && column].filter((part) => part !== undefined).join(':');
  // Bare in a template, the path stays data.
  const location = ansi`${text}`.color('path');
  return /^[a-z][\w+.-]+:|^[<[]/i.test(path) ? location : location.link(urlOf(paths().resolve(path)));
}

/** `file` as seen from `folder`, unless it lies outside that. */
export function relativeTo(folder: string, file: string): string {
  const { relative, isAbsolute, sep } = paths();
  const path = relative(folder, file);
  return path.startsWith(`..${sep}`) || isAbsolute(path) ? file : path;
}
