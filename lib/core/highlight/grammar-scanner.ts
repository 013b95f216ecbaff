/** Runs a grammar over the lines of a source. */
import { attempt } from '../../kernel/base/attempt';
import { lazy, memoize } from '../../kernel/base/cache';
import { PLAIN } from '../../kernel/sgr/style';
import type { Roles } from '../sgr/role-types';
import { roleStyle } from '../sgr/roles';
import type { Grammar } from './grammar-types';
import { roleOfName } from './identifiers';
import type { LineScanner, Run } from './run-types';

/** The role of each kind of token that has one. A `name` gets its role from how it is written and what follows it. */
export type TokenRoles = Readonly<Record<string, keyof Roles | 'name' | undefined>>;

/** For a language whose names are mostly data. CodeMirror has an older and a newer word for most kinds. */
export const DATA_ROLES: TokenRoles = {
  ...{ comment: 'comment', lineComment: 'comment', blockComment: 'comment', docComment: 'comment' },
  ...{ string: 'string', regexp: 'string', character: 'string' },
  ...{ number: 'number', atom: 'number', bool: 'number', null: 'number' },
  ...{ keyword: 'keyword', meta: 'keyword', tag: 'keyword', tagName: 'keyword' },
  ...{ type: 'type', typeName: 'type', className: 'type', function: 'function' },
  ...{ property: 'property', propertyName: 'property', attributeName: 'property' },
  ...{ heading: 'heading', header: 'heading', link: 'path', monospace: 'code', inserted: 'added', deleted: 'removed' },
};
/** For a programming language. */
export const CODE_ROLES: TokenRoles = {
  ...DATA_ROLES,
  variable: 'name',
  variableName: 'name',
  def: 'name',
  builtin: 'function',
};

/** A longer line stays plain, which bounds the time that any grammar can take. */
const LONGEST_LINE = 1000;
/** A grammar may change its state several times before it reads on. This is CodeMirror's own limit. */
const MOST_STALLS = 10;
const TAB_SIZE = 4;
const INDENT_UNIT = 2;

const support = lazy((): typeof import('./grammars/stream') => require('./grammars/stream'));
/** As in `string.special` and `variable-2 callee`. */
const kindOf = memoize((token: string) => /^\w*/.exec(token)?.[0] as string);

/** Leaves all text plain. */
export const PLAIN_SCANNER: LineScanner = { next: () => [], copy: () => PLAIN_SCANNER };

function scan(line: string, grammar: Grammar, roles: TokenRoles, state: never): Run[] {
  const stream = new (support().StringStream)(line, TAB_SIZE, INDENT_UNIT);
  const runs: Run[] = [];
  if (line === '') grammar.blankLine?.(state, INDENT_UNIT);
  for (let stalls = 0, reached = 0; !stream.eol(); ) {
    stream.start = stream.pos;
    const kind = roles[kindOf(grammar.token(stream as never, state) ?? '')];
    if (!(stream.pos > reached)) {
      if (++stalls > MOST_STALLS) return [];
      continue;
    }
    const role = kind === 'name' ? roleOfName(line, reached, stream.pos) : kind;
    const style = typeof role === 'string' ? roleStyle(role) : PLAIN;
    if (runs.at(-1)?.style === style) runs.pop();
    runs.push({ end: (reached = stream.pos), style });
    stalls = 0;
  }
  return runs;
}

/** The scanner for a grammar. A line on which that throws or does not advance is plain. */
export function grammarScanner(
  grammar: Grammar,
  roles: TokenRoles,
  state = (grammar.startState?.(INDENT_UNIT) ?? {}) as never,
): LineScanner {
  const copyState = (): never => (grammar.copyState ?? support().copyOf)(state) as never;
  return {
    next: (line) => (line.length <= LONGEST_LINE && attempt(() => scan(line, grammar, roles, state))) || [],
    copy: () => attempt(() => grammarScanner(grammar, roles, copyState())) ?? PLAIN_SCANNER,
  };
}
