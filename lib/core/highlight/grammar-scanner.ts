/** Runs a grammar over the lines of a source. */
import type { StreamParser } from '@codemirror/streamparser';
import { attempt } from '../base/attempt';
import { lazy } from '../base/cache';
import { roleStyle } from '../sgr/roles';
import { PLAIN } from '../sgr/style';
import { languageNamed, type TokenRoles } from './languages';
import type { LineScanner, Run } from './run-types';

/** A longer line stays plain, which bounds the time that any grammar can take. */
const LONGEST_LINE = 1000;
/** A grammar may change its state several times before it reads on. One that never does is given up for the line. */
const MOST_STEPS = 10 * LONGEST_LINE;
const [TAB_SIZE, INDENT_UNIT] = [4, 2];

const grammars = lazy((): typeof import('./grammars') => require('./grammars'));

const PLAIN_SCANNER: LineScanner = { next: () => [], copy: () => PLAIN_SCANNER };

/** A grammar's state is flat, apart from lists that it changes in place. */
function copyOf(state: object): object {
  return Object.fromEntries(
    Object.entries(state).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
  );
}

function scannerAt(grammar: StreamParser<object>, roles: TokenRoles, state: object): LineScanner {
  function scan(line: string): Run[] {
    const stream = new (grammars().StringStream)(line, TAB_SIZE, INDENT_UNIT);
    const runs: Run[] = [];
    for (let step = 0; !stream.eol() && step < MOST_STEPS; step++) {
      stream.start = stream.pos;
      const role = roles[/^\w*/.exec(grammar.token(stream, state) ?? '')?.[0] as string];
      const style = role ? roleStyle(role) : PLAIN;
      if (runs.at(-1)?.style === style) runs.pop();
      runs.push({ end: stream.pos, style });
    }
    return runs;
  }
  return {
    next: (line) => (line.length <= LONGEST_LINE && attempt(() => scan(line))) || [],
    copy: () => scannerAt(grammar, roles, (grammar.copyState ?? copyOf)(state)),
  };
}

/** The scanner for a language. It is plain for an unknown one, and where the grammars cannot be loaded. */
export function grammarScanner(name: string): LineScanner {
  const language = languageNamed(name);
  const grammar = language && attempt(() => grammars()[language.grammar] as unknown as StreamParser<object>);
  return grammar ? scannerAt(grammar, language.roles, grammar.startState?.(INDENT_UNIT) ?? {}) : PLAIN_SCANNER;
}
