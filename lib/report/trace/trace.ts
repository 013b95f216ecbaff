import { BLANK } from '../../core/block/layout';
import { isError } from '../../core/text/error-views';
import { ansi, type Styled } from '../../core/text/styled';
import { attempt } from '../../kernel/base/attempt';
import { memoize } from '../../kernel/base/cache';
import { checkChoice, checkCount, checkFunction, checkKeys } from '../../kernel/base/errors';
import type { CodeOptions } from '../code/code';
import { frameOf } from '../code/code';
import { drawFrame } from '../code/frame';
import { withBoldStart } from '../diagnostic/diagnostic';
import { diffOf } from '../diff/diff';
import { addressPart, counted, indentedLines, type Part, report, textPart } from '../layout';
import { assertionOf } from './assertion';
import {
  asText,
  fieldOf,
  inspect,
  type Link,
  linksOf,
  MOST_ERRORS,
  nameOf,
  propertiesOf,
  rootCauseOf,
} from './error-fields';
import { fullStack } from './hidden';
import { isInFile, isOwnFrame } from './ownership';
import { readSource } from './source-files';
import { parseStack, type Quote, type Stack, type StackFrame } from './stack';
import { placeOf, shortPath, stackLines } from './stack-lines';

/** The options of `trace` and `showErrors`. */
export interface TraceOptions {
  /** `false` reads no file, and so shows no source. */
  source?: boolean | undefined;
  /** The lines of source before and after the one that threw. The default is 2. */
  context?: number | undefined;
  /**
   * Returns whether a frame is hidden and only counted. Where it returns undefined, the frames of Node and of
   * dependencies are hidden, except the one where the error arose.
   */
  fold?: ((frame: StackFrame) => boolean | undefined) | undefined;
}

/** Only the first errors show their source, since each reads a file. */
const MOST_SOURCES = 10;
const DEEPEST_INDENT = 8;
const LABELS: [string, string] = ['expected', 'actual'];
const BLANK_PART: Part = () => [BLANK];

/** Gathers what a trace shows, in order. */
class Tracer {
  /** Each paragraph, with the levels that it is indented by. */
  readonly parts: [depth: number, part: Part][] = [];
  private readonly options: Required<TraceOptions>;
  private readonly seen = new Set<unknown>();
  private readonly read = memoize(readSource);

  constructor(options: Required<TraceOptions>) {
    this.options = options;
  }

  /** Adds a thrown value and all that hangs from it. A loop walks the causes, so that no chain is too long. */
  add(thrown: unknown, thrownAt: Quote | undefined): void {
    const waiting: (Link & { depth: number })[] = [{ key: '', label: '', value: thrown, depth: 0 }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { depth } = next;
      const isFull = this.seen.size >= MOST_ERRORS;
      if (next.count !== undefined || (isFull && next.key !== 'cause')) {
        let count = next.count ?? 1;
        while (waiting.at(-1)?.key === 'errors' && waiting.at(-1)?.depth === depth) count += waiting.pop()?.count ?? 1;
        this.addRemark(depth, `${counted(count, 'more error')} left out`);
        continue;
      }
      const { label, value } = isFull ? this.skipToRoot(next) : next;
      if (!isError(value)) {
        this.addHeading(depth, label, '', typeof value === 'string' && value !== '' ? value : inspect(value));
        continue;
      }
      const [name, message] = [nameOf(value), asText(fieldOf(value, 'message'))];
      const assertion = attempt(() => assertionOf(value, message));
      const shown = assertion?.message ?? message;
      this.addHeading(depth, label, name, this.seen.has(value) ? `${shown} (as above)` : shown);
      if (this.seen.has(value)) continue;
      this.seen.add(value);

      const stack = parseStack(asText(attempt(() => fullStack(value))), message);
      const links = linksOf(value);
      const details = [
        ...(saysMore(stack.header, name, message, fieldOf(value, 'code')) ? [textPart(stack.header)] : []),
        ...(assertion?.comparison
          ? [BLANK_PART, textPart(diffOf(assertion.comparison, { labels: LABELS })), BLANK_PART]
          : []),
        ...this.placesOf(stack, value === thrown ? thrownAt : undefined),
        ...propertiesOf(value, links, assertion?.redundant).map(([key, text]) =>
          textPart(ansi`${ansi`${key}:`.color('muted')} ${text}`),
        ),
      ];
      for (const part of details) this.parts.push([depth + 1, part]);
      // The cause of an endless chain's last error would be followed for ever.
      if (isFull) continue;
      for (const link of links.reverse()) waiting.push({ ...link, depth: depth + Number(link.key === 'errors') });
    }
  }

  /** The root cause below `link`, after a remark on those between. */
  private skipToRoot(link: Link & { depth: number }): Link {
    const { root, skipped } = rootCauseOf(link.value);
    if (skipped > 0) this.addRemark(link.depth, `${counted(skipped, 'more cause')} left out`);
    return { ...link, value: root };
  }

  private addRemark(depth: number, text: string): void {
    this.parts.push([depth, textPart(ansi(`(${text})`).color('muted'))]);
  }

  private addHeading(depth: number, label: string, name: string, message: string): void {
    const title = ansi`${ansi`${name}`.color('error.bold')}${name && message && ': '}`;
    const text = withBoldStart(message.trimEnd() || message);
    this.parts.push([depth, textPart(ansi`${ansi(label).color('muted')}${title}${text}`)]);
  }

  /** The source where an error arose, its frames, and the place of its `throw` if no frame has that. */
  private placesOf({ quote, sections, hasRealFrames }: Stack, thrownAt: Quote | undefined): Part[] {
    const frames = typeof sections[0] === 'object' ? sections[0] : [];
    const shown = frames.filter((frame) => !this.isFolded(frame, false) && isInFile(frame));
    const isNew = (place: Quote | undefined): place is Quote =>
      place !== undefined &&
      isInFile(place) &&
      !shown.some(({ file, line }) => file === place.file && line === place.line);
    const source = quote && isInFile(quote) ? this.quoted(quote) : hasRealFrames ? this.sourceAt(shown[0]) : undefined;
    const isThrownElsewhere = isNew(thrownAt) && (thrownAt.file !== quote?.file || thrownAt.line !== quote.line);
    // The quote is where the error arose, and not the frame of Node's loader that found it.
    const isFolded: Tracer['isFolded'] = (frame, isOrigin) =>
      this.isFolded(frame, isOrigin && (!quote || isInFile(frame)));
    return [
      ...(source ? [source] : []),
      ...sections.flatMap((section) =>
        typeof section === 'string' ? textPart(section) : stackLines(section, isFolded),
      ),
      ...(isThrownElsewhere ? [textPart(ansi('thrown at').color('muted')), this.quoted(thrownAt, 0)] : []),
    ];
  }

  private readonly isFolded = (frame: StackFrame, isOrigin: boolean): boolean =>
    attempt(() => this.options.fold({ ...frame })) ?? !(isOrigin || isOwnFrame(frame));

  private get showsSource(): boolean {
    return this.options.source && this.seen.size <= MOST_SOURCES;
  }

  private sourceAt(frame: StackFrame | undefined): Part | undefined {
    const { file = '', line = 0, column = 0 } = frame ?? {};
    const text = this.showsSource && line > 0 && column > 0 ? this.read(file) : '';
    if (text === '') return undefined;
    const length = /^[\w$]*/.exec(lineIn(text, line).slice(column - 1))?.[0].length;
    return framePart(text, { path: shortPath(file), context: this.options.context, marks: [{ line, column, length }] });
  }

  /** The line that Node quotes, among its neighbours if the file still has it. */
  private quoted({ file, line, column, length, text }: Quote, context = this.options.context): Part {
    if (!this.showsSource || line === 0) return addressPart(placeOf({ file, line, column }));
    const whole = this.read(file);
    const isSame = lineIn(whole, line) === text.replace(/\r$/, '');
    const options = { path: shortPath(file), context, firstLine: isSame ? 1 : line, marks: [{ line, column, length }] };
    return framePart(isSame ? whole : text, options);
  }
}

const lineIn = (text: string, line: number): string => text.split(/\r?\n/, line)[line - 1] ?? '';

function framePart(source: string, options: CodeOptions): Part {
  const frame = frameOf(source, options, 'error');
  return (columns, canvas) => drawFrame(frame, columns, canvas);
}

/** Whether the header of a stack has words that the error's name, code and message have lost since it was made. */
function saysMore(header: string, name: string, message: string, code: unknown): boolean {
  const [, oldName, oldMessage = ''] = /^([^:]*)(?:: (.*))?$/s.exec(header) ?? [header, header];
  const known = `${name} Error ${asText(code)} ${message}`;
  return !message.includes(oldMessage) || oldName.split(/[ [\]]/).some((word) => !known.includes(word));
}

/** The options of `trace`, checked and with their defaults. */
export function readTraceOptions(name: string, options: TraceOptions): Required<TraceOptions> {
  const {
    source = true,
    context = 2,
    fold = () => undefined,
  } = checkKeys(name, options, ['source', 'context', 'fold']);
  return {
    source: checkChoice('source', source, [true, false]),
    context: checkCount('context', context),
    fold: checkFunction('fold', fold),
  };
}

/** The trace of a value. `thrownAt` is the place of its `throw`, which is known only for an uncaught error. */
export function traceOf(thrown: unknown, options: Required<TraceOptions>, thrownAt?: Quote): Styled {
  const tracer = new Tracer(options);
  tracer.add(thrown, thrownAt);
  return report((columns, canvas) =>
    tracer.parts.flatMap(([depth, part]) => indentedLines(part, 2 * Math.min(depth, DEEPEST_INDENT), columns, canvas)),
  );
}

/**
 * Returns a block that shows an error: the source that threw it, the program's own frames, its properties, and every
 * cause. A failed assertion shows as a diff. It takes anything that can be thrown, and throws only for a bad option.
 */
export function trace(error: unknown, options: TraceOptions = {}): Styled {
  return traceOf(error, readTraceOptions('trace', options));
}
