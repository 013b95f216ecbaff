import { childOf, type Node, outline, withoutMembers } from './json-text';

/** The folder of a chalk, or of a package inside one. */
const IN_CHALK = /(?:^|\/)node_modules\/chalk(?:\/|$)/;

/**
 * npm's lock file without the copies of chalk, which npm would keep in spite of an override. An entry stays if it has
 * the `integrity` of our package, as it does after the install.
 */
export function withoutChalk(text: string, integrity: string): string {
  const root = outline(text);
  const found = childOf(root, 'packages')?.members?.filter(({ key }) => IN_CHALK.test(key)) ?? [];
  // Lock files before version 3 list the packages as a tree too.
  const inTree = (node: Node): Node[] =>
    (childOf(node, 'dependencies')?.members ?? []).flatMap(({ key, value }) =>
      key === 'chalk' ? [value] : inTree(value),
    );
  const entries = [...found.map(({ value }) => value), ...inTree(root)];
  return withoutMembers(
    text,
    root,
    new Set(entries.filter(({ start, end }) => !text.slice(start, end).includes(integrity))),
  );
}
