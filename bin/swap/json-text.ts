/** Edits of a JSON text that leave every other character as it is: the indent, the line ends and the order. */

interface Member {
  readonly key: string;
  /** Where its key starts. */
  readonly start: number;
  readonly value: Node;
}

/** A value and its place in the text. */
export interface Node {
  readonly start: number;
  readonly end: number;
  /** Those of an object. */
  readonly members?: readonly Member[];
}

const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\]]|[^\s,:{}[\]"]+/g;

/** The places of the values in a text that is valid JSON. */
export function outline(text: string): Node {
  const tokens = text.matchAll(TOKEN);
  const next = (): RegExpExecArray => tokens.next().value as RegExpExecArray;
  function nodeAt({ 0: first, index: start }: RegExpExecArray): Node {
    if (first !== '{' && first !== '[') return { start, end: start + first.length };
    const members: Member[] = [];
    let token = next();
    for (; token[0] !== '}' && token[0] !== ']'; token = next()) {
      if (first === '[') nodeAt(token);
      else members.push({ key: JSON.parse(token[0]), start: token.index, value: nodeAt(next()) });
    }
    return { start, end: token.index + 1, ...(first === '{' && { members }) };
  }
  return nodeAt(next());
}

/** The value of `key` in an object. */
export const childOf = (node: Node | undefined, key: string): Node | undefined =>
  node?.members?.findLast((member) => member.key === key)?.value;

const splice = (text: string, start: number, end: number, inserted = ''): string =>
  text.slice(0, start) + inserted + text.slice(end);

const spaceBefore = (text: string, index: number): string => text.slice(text.slice(0, index).trimEnd().length, index);

/** `text` with `value` at `path`. Objects that are missing on the way are added, laid out as the text is. */
export function withValue(text: string, path: readonly string[], value: string): string {
  const root = outline(text);
  let node = root;
  let depth = 0;
  for (let child = childOf(node, path[0]); child; child = childOf(node, path[++depth])) node = child;
  if (depth === path.length) return splice(text, node.start, node.end, JSON.stringify(value));

  const [, lineEnd = '', indent = ''] = /^\s*\{[ \t]*(\r?\n)([ \t]*)/.exec(text) ?? [];
  const lineAt = (level: number): string => lineEnd + indent.repeat(level);
  const colon = /":\S/.test(text.slice(0, (root.members?.[0]?.value.start ?? 0) + 1)) ? ':' : ': ';
  const objectAt = (level: number): string => `{${lineAt(level + 1)}${memberAt(level)}${lineAt(level)}}`;
  const memberAt = (level: number): string =>
    JSON.stringify(path[level]) + colon + (level + 1 < path.length ? objectAt(level + 1) : JSON.stringify(value));
  const last = node.members?.at(-1);
  if (!last) return splice(text, node.start, node.end, objectAt(depth));
  return splice(text, last.value.end, last.value.end, `,${spaceBefore(text, last.start)}${memberAt(depth)}`);
}

/** `text` without the members whose values are `unwanted`. */
export function withoutMembers(text: string, root: Node, unwanted: ReadonlySet<Node>): string {
  const textOf = ({ start, end, members = [] }: Node): string => {
    if (members.length === 0) return text.slice(start, end);
    const kept = members.flatMap(({ start: from, value }, index) => {
      const comma = index === 0 ? '' : text.slice(members[index - 1].value.end, from);
      return unwanted.has(value) ? [] : [{ comma, body: text.slice(from, value.start) + textOf(value) }];
    });
    if (kept.length === 0) return '{}';
    const inner = kept.map(({ comma, body }, index) => (index === 0 ? body : comma + body)).join('');
    return text.slice(start, members[0].start) + inner + text.slice(members[members.length - 1].value.end, end);
  };
  return splice(text, root.start, root.end, textOf(root));
}
