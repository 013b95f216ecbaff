/** The failed assertions of node:assert, chai and jest. */
import { strip } from '../../kernel/escapes/strip';
import { type Comparison, compare } from '../diff/comparison';
import { fieldOf } from './error-fields';

/** How a failed assertion shows. */
export interface Assertion {
  /** Its message, without the library's own diff. */
  readonly message: string;
  /** The expected and the actual value. It is missing where a diff would mean nothing. */
  readonly comparison: Comparison | undefined;
  /** The properties that say nothing more. */
  readonly redundant: readonly string[];
}

/** The operators that ask for two values to be equal. chai has none for some of its own. */
const EQUALITY = [undefined, '==', '===', 'equal', 'strictEqual', 'deepEqual', 'deepStrictEqual'];
/** chai names an operator of equality also where it compares sizes, so only its message tells. */
const CHAI_COMPARISON = /to (?:be|have a \w+) (?:above|below|at least|at most|within) [^'"]*$/;
const BOOKKEEPING = ['generatedMessage', 'showDiff', 'diff', 'matcherResult'];
const VALUES = ['actual', 'expected'];
/** Where the values start that Node adds to the program's own message. */
const NODES_DIFF = /\n+(?:\+ actual - expected\n|.+ !== .+\n*$)/;

/** What `error` asserts, or undefined if it is no assertion. */
export function assertionOf(error: object, message: string): Assertion | undefined {
  const matcher = fieldOf(error, 'matcherResult');
  const holder = Object(matcher ?? error);
  const [expected, actual] = [fieldOf(holder, 'expected'), fieldOf(holder, 'actual')];
  const hasValues = VALUES.every((key) => key in holder);
  if (!hasValues && !matcher) return undefined;

  const isGenerated = Boolean(matcher) || fieldOf(error, 'generatedMessage') === true;
  const operator = fieldOf(error, 'operator') as string;
  // `assert.ok` compares with true by `==`, and jest's `not` fails where the matcher has passed.
  const asksForEquality =
    !CHAI_COMPARISON.test(message) &&
    EQUALITY.includes(operator) &&
    !(operator === '==' && expected === true) &&
    !fieldOf(holder, 'pass');
  const comparison = hasValues && asksForEquality && fieldOf(error, 'showDiff') !== false && compare(expected, actual);
  if (!comparison || comparison.changes.length + comparison.notes.length === 0)
    return {
      message,
      comparison: undefined,
      redundant: isGenerated ? [...BOOKKEEPING, ...VALUES, 'operator'] : BOOKKEEPING,
    };
  const [start] = isGenerated ? strip(message).split(/:?\n/, 1) : message.split(NODES_DIFF, 1);
  return { message: start, comparison, redundant: [...BOOKKEEPING, ...VALUES, 'operator'] };
}
