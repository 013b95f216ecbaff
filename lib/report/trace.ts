import { memoize } from '../core/base/cache';
import { checkChoice, checkCount, checkKeys } from '../core/base/errors';
import { util } from '../core/base/runtime';
import { isError } from '../core/text/error-views';
import { ansi, type Styled } from '../core/text/styled';
import { code } from './code';
import { indentedLines, report } from './layout';
import { framesOf, readSource, type StackFrame } from './stack';
import { shortPath, stackLines } from './stack-lines';

/** How much of an error's source shows. */
export interface TraceOptions {
  /** `false` reads no file, and so shows no source. */
  source?: boolean;
  /** The lines of source before and after the one that threw; 2 unless given. */
  context?: number;
}

/** One paragraph of a trace, with the levels that it is indented by. */
type Part = readonly [depth: number, content: unknown];

/** The properties that lead to further errors, with what those are called. */
const LINKS = { cause: 'Caused by: ', error: 'Error: ', suppressed: 'Suppressed: ' };
const STANDARD = ['name', 'message', 'stack', 'cause'];
/** Only the first errors show their source, since each reads a file. */
const MOST_SOURCES = 10;
/** A getter can make a new cause without end. */
const MOST_ERRORS = 10_000;
const DEEPEST_INDENT = 8;

/** The result of `read`, or undefined if a getter or a proxy throws. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function inspect(value: unknown): string {
  const withHooks = (customInspect: boolean) =>
    attempt(() => util().inspect(value, { customInspect, breakLength: Infinity }));
  return withHooks(true) ?? withHooks(false) ?? '[unreadable]';
}

function textIn(error: object, key: string): string {
  const value = attempt(() => Reflect.get(error, key)) ?? '';
  return typeof value === 'string' ? value : inspect(value);
}

function sourceAt(frame: StackFrame | undefined, context: number, read: typeof readSource): Styled | undefined {
  const { file = '', line = 0, column = 0 } = frame ?? {};
  const text = line > 0 && column > 0 ? read(file) : undefined;
  if (text === undefined) return undefined;
  const length = /^[\w$]*/.exec(text.split('\n', line)[line - 1]?.slice(column - 1) ?? '')?.[0].length;
  return code(text, { path: shortPath(file), context, marks: [{ line, column, length }] });
}

/** The errors that hang from `error`, each with what it is called and the property that holds it. */
function linkedTo(error: object): { key: string; label: string; value: unknown; isMember: boolean }[] {
  const members =
    attempt((): unknown[] =>
      Array.isArray((error as AggregateError).errors) ? (error as AggregateError).errors.slice(0, MOST_ERRORS) : [],
    ) ?? [];
  const single = Object.entries(LINKS).map(([key, label]) => ({
    key,
    label,
    value: attempt(() => Reflect.get(error, key)),
    isMember: false,
  }));
  return [
    ...Array.from(members, (value, index) => ({
      key: 'errors',
      label: `[${index + 1}/${members.length}] `,
      value,
      isMember: true,
    })),
    ...single.filter(({ key, value }) => (key === 'cause' ? value !== undefined : isError(value))),
  ];
}

/** The own properties of an error, but for those in `shown`. No getter is called. */
function propertiesOf(error: object, shown: readonly string[]): Styled[] {
  const entries = attempt(() => Object.entries(Object.getOwnPropertyDescriptors(error))) ?? [];
  return entries
    .filter(([key, { enumerable }]) => enumerable && !shown.includes(key))
    .map(([key, { get, value }]) => ansi`${ansi`${key}:`.color('muted')} ${get ? '[Getter]' : inspect(value)}`);
}

/** All that a trace shows, in order. A loop walks the causes, so that no chain is too long. */
function partsOf(thrown: unknown, { source, context }: Required<TraceOptions>): Part[] {
  const parts: Part[] = [];
  const read = memoize(readSource);
  const seen = new Set<unknown>();
  const waiting = [{ label: '', value: thrown, depth: 0 }];
  for (let next = waiting.pop(); next && seen.size < MOST_ERRORS; next = waiting.pop()) {
    const { label, value, depth } = next;
    const heading = (name: string, message: string): Part => [
      depth,
      ansi`${ansi(label).color('muted')}${ansi`${name}`.color('error.bold')}${name && message && ': '}${ansi`${message}`.color('heading')}`,
    ];
    if (!isError(value)) {
      parts.push(heading('', typeof value === 'string' && value !== '' ? value : inspect(value)));
      continue;
    }
    const [name, message, stack] = ['name', 'message', 'stack'].map((key) => textIn(value, key));
    parts.push(heading(name || 'Error', seen.has(value) ? `${message} (as above)` : message));
    if (seen.has(value)) continue;
    seen.add(value);

    const { frames, areReal } = framesOf(stack, message);
    const frame =
      source && areReal && seen.size <= MOST_SOURCES
        ? attempt(() =>
            sourceAt(
              frames.find(({ isOwn }) => isOwn),
              context,
              read,
            ),
          )
        : undefined;
    const linked = linkedTo(value);
    // The working folder, from which paths are given, may be gone.
    const calls = attempt(() => stackLines(frames)) ?? frames.map(({ text }) => text.trim());
    for (const content of [frame, ...calls, ...propertiesOf(value, [...STANDARD, ...linked.map(({ key }) => key)])])
      if (content) parts.push([depth + 1, content]);
    for (const link of linked.reverse()) waiting.push({ ...link, depth: depth + Number(link.isMember) });
  }
  return parts;
}

/** The options of `trace`, checked and with their defaults. */
export function readTraceOptions(name: string, options: TraceOptions): Required<TraceOptions> {
  const { source = true, context = 2 } = checkKeys(name, options, ['source', 'context']);
  return { source: checkChoice('source', source, [true, false]), context: checkCount('context', context) };
}

/**
 * An error with the source that threw it, the program's own frames, its properties, and every cause and member.
 * It takes anything that can be thrown, and throws only for a bad option.
 */
export function trace(error: unknown, options: TraceOptions = {}): Styled {
  const parts = partsOf(error, readTraceOptions('trace', options));
  return report((columns, canvas) =>
    parts.flatMap(([depth, content]) => indentedLines(content, 2 * Math.min(depth, DEEPEST_INDENT), columns, canvas)),
  );
}
