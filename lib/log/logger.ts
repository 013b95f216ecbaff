import { checkCount, checkFunction, checkString } from '../core/base/errors';
import { stderr, stdout } from '../core/stream/host';
import { knownLevel } from '../core/stream/levels';
import { StreamTarget } from '../core/stream/target';
import { CANVASES, canvasOf } from '../core/text/canvas';
import { guard } from '../core/text/guarded';
import { inspectValue } from '../core/text/inspection';
import { deferred } from '../core/text/styled';
import type { Transformer } from './entry';
import { describeError } from './errors';
import { GOES_TO_STDERR, kindOf, Level, type LevelName, MASK_NAMES, Mask, type MaskName, readLevel } from './levels';
import { messageOf } from './message';
import { type Outlet, type Outputter, outletFor } from './outlet';
import { type Coloring, INDENT, LEVEL_FOR, painterFor, TextTransformer } from './text';
import { createClock, type TimeFormat } from './time';

export interface LoggerOptions<Output = string> {
  group?: string | null;
  /** A mask, or the name of a level; `INFO` unless given. */
  logLevel?: number | LevelName;
  /** ERROR and WARN go to `err`, and the rest to `out`. */
  outputters?: { out?: Outputter<Output>; err?: Outputter<Output> };
  timeformat?: TimeFormat;
  transformer?: Transformer<Output>;
  /** `false` leaves the `[LEVEL]` out of text entries. */
  labels?: boolean;
}

interface Settings<Output> {
  readonly group: string | null;
  readonly labels: boolean;
  readonly clock: () => string | null;
  readonly transformer: Transformer<Output>;
  readonly out: Outlet<Output>;
  readonly err: Outlet<Output>;
}

const LEVEL_METHODS = MASK_NAMES.map((name) => name.toLowerCase() as Lowercase<MaskName>);
const DEFAULT_TIME_FORMAT = 'YYYY-MM-DD HH:mm:ss.SSSZZ';

/** `options` on top of `before`, or of the defaults. */
function settle<Output>(options: LoggerOptions<Output>, before?: Settings<Output>): Settings<Output> {
  const { group = before?.group ?? null, labels = before?.labels ?? true, timeformat, outputters } = options;
  const transformer = options.transformer ?? before?.transformer ?? (new TextTransformer() as Transformer<unknown>);
  checkFunction('transformer.format', transformer.format);
  const outlet = (name: 'out' | 'err', standard: () => object): Outlet<Output> => {
    const given = outputters?.[name];
    return given === undefined && before ? before[name] : outletFor(name, given ?? (standard() as Outputter<Output>));
  };
  return {
    group: group === null ? null : checkString('group', group),
    labels,
    clock: timeformat === undefined && before ? before.clock : createClock(timeformat ?? DEFAULT_TIME_FORMAT),
    transformer: transformer as Transformer<Output>,
    out: outlet('out', stdout),
    err: outlet('err', stderr),
  };
}

/** The methods named for levels take the arguments of the core's printf, and return the first. */
export class Logger<Output = string> {
  private mask: number;
  private settings: Settings<Output>;

  constructor(options: LoggerOptions<Output> = {}) {
    this.mask = readLevel(options.logLevel ?? Level.INFO);
    this.settings = settle(options);
    // So that `promise.catch(log.error)` works, as it does with the console.
    for (const name of LEVEL_METHODS) this[name] = this[name].bind(this);
  }

  /** Changes the options that are given. A new level is announced as an INFO entry. */
  setOptions(options: LoggerOptions<Output>): void {
    const mask = readLevel(options.logLevel ?? this.mask);
    this.settings = settle(options, this.settings);
    if (mask === this.mask) return;
    this.mask = mask;
    this.info('Log levels enabled: %s', MASK_NAMES.filter((name) => mask & Mask[name]).join(', '));
  }

  error<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.mask & Mask.ERROR) this.write(Mask.ERROR, ...args);
    return args[0];
  }

  warn<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.mask & Mask.WARN) this.write(Mask.WARN, ...args);
    return args[0];
  }

  success<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.mask & Mask.SUCCESS) this.write(Mask.SUCCESS, ...args);
    return args[0];
  }

  log<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.mask & Mask.LOG) this.write(Mask.LOG, ...args);
    return args[0];
  }

  info<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.mask & Mask.INFO) this.write(Mask.INFO, ...args);
    return args[0];
  }

  debug<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.mask & Mask.DEBUG) this.write(Mask.DEBUG, ...args);
    return args[0];
  }

  verbose<Args extends unknown[]>(...args: Args): Args[0] {
    if (this.mask & Mask.VERBOSE) this.write(Mask.VERBOSE, ...args);
    return args[0];
  }

  /** Writes one value at the given level, in a colour and a style of its own. */
  print(
    message: unknown,
    logLevel: number | LevelName = Mask.LOG,
    color?: Coloring | null,
    style?: Coloring | null,
  ): void {
    const level = readLevel(logLevel);
    const mask = level && 1 << kindOf(level);
    const [inner, outer] = [color, style].map((coloring) => painterFor(coloring ?? []));
    if (!(this.mask & mask)) return;
    this.write(
      mask,
      deferred((show, at) => outer(inner(show(message), at), at)),
    );
  }

  /** A value as text, nested down to `depth`, with `padding` spaces before each line. */
  formatTypes(value: unknown, padding = 0, depth = 3): string {
    const text = typeof value === 'string' ? value : inspectValue(value, { depth });
    return text.replace(/^/gm, ' '.repeat(checkCount('padding', padding)));
  }

  /** Writes an error at the ERROR level, with its stack, properties and causes. */
  formatError(error: unknown): void {
    if (this.mask & Mask.ERROR) this.write(Mask.ERROR, describeError(error));
  }

  /** The arguments are spread so that a call at a disabled level never has to make an array of them. */
  private write(mask: number, ...args: unknown[]): void {
    const { group, labels, clock, transformer, out, err } = this.settings;
    const outlet = mask & GOES_TO_STDERR ? err : out;
    const level = knownLevel(outlet.stream);
    const timestamp = clock();
    const isText = transformer instanceof TextTransformer;
    const canvas = isText
      ? canvasOf(new StreamTarget(outlet.stream, transformer[LEVEL_FOR](level), () => INDENT.length), guard)
      : CANVASES[0];
    const message = messageOf(args, canvas, isText && Boolean(timestamp || group || labels));
    const entry = { group, levelNumeric: mask, levelText: MASK_NAMES[kindOf(mask)], message, timestamp };
    outlet.write(transformer.format(entry, { level, labels }));
  }
}
