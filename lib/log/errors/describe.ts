import { attempt } from '../../kernel/base/attempt';
import { inspectValue } from '../../kernel/text/inspection';
import { objectsAt, repeatsItself } from './repeats';

/** Node's own limits, for what hangs on an error and is no error itself. */
const DEPTH = 2;
const LONGEST_LIST = 100;

const LINKS = ['cause', 'errors', 'error', 'suppressed'];

/** The objects through which `value` may lead to further errors. */
const linksOf = (value: object): object[] =>
  objectsAt(value, () => (Array.isArray(value) ? Object.keys(value) : LINKS));

/** The length of an array, and 0 for any other object. */
const lengthOf = (value: object): number => attempt(() => (Array.isArray(value) ? value.length : 0)) ?? 0;

/** `root` and all that it links to, by their distance from it. Each object is where it is first met. */
function linkedLevels(root: object): object[][] {
  const seen = new Set([root]);
  const levels: object[][] = [];
  for (let level = [root]; level.length > 0; ) {
    levels.push(level);
    level = level.flatMap(linksOf).filter((link) => !seen.has(link) && seen.add(link));
  }
  return levels;
}

/** Whether `value` is an array that holds only links, and so says nothing that its members do not. */
const isListOfLinks = (value: object): boolean => lengthOf(value) > 0 && lengthOf(value) === linksOf(value).length;

/**
 * An error as Node prints it, with all of its causes and members however many. Where nesting them all would repeat
 * shared objects many times over, the nesting stops at Node's depth, and the deeper errors follow once each.
 */
export function describeError(error: unknown): string {
  const levels = linkedLevels(Object(error));
  const maxArrayLength = levels.flat().reduce((longest, value) => Math.max(longest, lengthOf(value)), LONGEST_LIST);
  const describe = (value: unknown, depth: number): string => inspectValue(value, { depth, maxArrayLength });

  const wholeDepth = DEPTH + levels.length;
  if (!repeatsItself(Object(error), wholeDepth, maxArrayLength)) return describe(error, wholeDepth);

  const deeper = levels.slice(DEPTH + 1).flat();
  const rest = deeper.filter((value) => !isListOfLinks(value)).map((value) => `nested: ${describe(value, 0)}`);
  return [describe(error, DEPTH), ...rest].join('\n');
}
