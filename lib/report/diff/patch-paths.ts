/** The paths in the headers of a patch. */

const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r' };
/** What git puts before a path: `a/` and `b/`, or a letter for the commit, index, work tree or object. */
const PREFIX = /^[abciwo12]\//;
/** The side of a file that does not exist, as git, svn and `diff -N` write it. */
const MISSING = /^\/dev\/null(?:\t|$)|\t(?:\((?:nonexistent|revision 0)\)|1970-01-01 |1969-12-31 )/;

/** A path without the quotes and escapes that git gives one with unusual characters. */
export function unquoted(path: string): string {
  if (!/^".*"$/.test(path)) return path;
  return path.slice(1, -1).replace(/(?:\\[0-7]{3})+|\\(.)/g, (found, character?: string) => {
    if (character) return ESCAPES[character] ?? character;
    return new TextDecoder().decode(
      Uint8Array.from(found.slice(1).split('\\'), (digits) => Number.parseInt(digits, 8)),
    );
  });
}

/** Git's two prefixes always differ, so two that are the same are a folder. */
function withoutPrefixes(paths: readonly string[]): string[] {
  const hasPrefixes = paths.every((path) => PREFIX.test(path)) && paths[0][0] !== paths[1][0];
  return paths.map((path) => (hasPrefixes ? path.slice(2) : path));
}

/** The two paths after `diff --git`, if they can be told apart. A space in them has no quotes. */
export function gitPaths(text: string): string[] {
  const middle = (text.length - 1) / 2;
  const halves = withoutPrefixes([text.slice(0, middle), text.slice(middle + 1)].map(unquoted));
  if (halves[0] === halves[1]) return halves;
  const [, ...paths] = /^(".+"|\S+) (".+"|\S+)$/.exec(text) ?? [];
  return paths.length > 0 ? withoutPrefixes(paths.map(unquoted)) : [];
}

/** What the texts after `---` and `+++` say. */
export function sidesOf(texts: readonly string[]): { from: string; to: string; note: string | undefined } {
  const [isNew, isDeleted] = texts.map((text) => MISSING.test(text));
  const note = isNew === isDeleted ? undefined : isNew ? 'new' : 'deleted';
  const [from, to] = withoutPrefixes(texts.map((text) => unquoted(text.replace(/\t.*/s, ''))));
  if (from !== '/dev/null' && to !== '/dev/null') return { from, to, note };
  const path = isNew ? to.replace(/^b\//, '') : from.replace(/^a\//, '');
  return { from: path, to: path, note };
}
