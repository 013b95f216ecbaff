import { checkFunction, checkKeys, checkList } from '../kernel/base/errors';
import { warnOfTypos } from '../kernel/base/typos';
import { stderr, stdout } from '../kernel/host/process';
import { isWritable, type Writable } from '../kernel/host/writable';
import type { Transformer } from './entry';
import { type LevelName, LogLevel, readLevel } from './levels';
import { type Outputter, type Sink, sinkFor, standardSink } from './sink';
import { TextTransformer } from './text';
import { createClock, type TimeFormat } from './time';

const OPTIONS = ['group', 'level', 'logLevel', 'outputters', 'also', 'timeformat', 'transformer', 'labels'];
const DEFAULT_TIME_FORMAT = 'YYYY-MM-DD HH:mm:ss.SSSZZ';

/** A further destination for a logger's entries. */
export interface Place {
  /** A stream, a `file()` or a function. */
  // biome-ignore lint/suspicious/noExplicitAny: a function takes whatever the transformer of its place gives
  to: Outputter<any>;
  /** The level for this destination. The default is the logger's. */
  level?: number | LevelName | undefined;
  /** An older name of `level`. */
  logLevel?: number | LevelName | undefined;
  /** The format for this destination. The default is the logger's. */
  transformer?: Transformer<unknown> | undefined;
}

/** The options of a `Logger`. */
export interface LoggerOptions<Output = string> {
  /** A name for every entry. */
  group?: string | null | undefined;
  /** The name of a level, or a mask. The default is `'info'`. */
  level?: number | LevelName | undefined;
  /** An older name of `level`, which wins if both are given. */
  logLevel?: number | LevelName | undefined;
  /** ERROR and WARN go to `err`, and the rest to `out`. */
  outputters?:
    | {
        /** The default is stdout. */
        out?: Outputter<Output> | undefined;
        /** The default is stderr. */
        err?: Outputter<Output> | undefined;
      }
    | undefined;
  /** Further destinations, each with its own level and format. */
  also?: readonly (Place | Writable)[] | undefined;
  /** A pattern in the tokens of moment.js, a function of the date, or `false` for no time. */
  timeformat?: TimeFormat | undefined;
  /** Turns an entry into its output. The default is a `TextTransformer`. */
  transformer?: Transformer<Output> | undefined;
  /** `false` leaves the `[LEVEL]` out of text entries. */
  labels?: boolean | undefined;
}

/** A place, with its level and format where it has its own. */
interface Route {
  readonly out: Sink;
  readonly err: Sink;
  readonly mask?: number | undefined;
  readonly transformer?: Transformer<unknown> | undefined;
}

/** What a logger shares with its children. */
export interface Settings {
  readonly mask: number;
  /** The kinds of entry that any place takes. */
  readonly enabled: number;
  readonly labels: boolean;
  readonly hasTime: boolean;
  readonly clock: () => string | null;
  readonly transformer: Transformer<unknown>;
  /** The outputters first. */
  readonly routes: readonly Route[];
}

function checkTransformer(name: string, transformer: Transformer<unknown>): Transformer<unknown> {
  checkFunction(`${name}.format`, transformer?.format);
  return transformer;
}

function routeOf(given: unknown, index: number): Route {
  const name = `also[${index}]`;
  const {
    to,
    level,
    logLevel = level,
    transformer,
  } = isWritable(given)
    ? ({ to: given } as Place)
    : checkKeys(name, given as Place, ['to', 'level', 'logLevel', 'transformer']);
  const sink = sinkFor(`${name}.to`, to);
  return {
    out: sink,
    err: sink,
    mask: logLevel === undefined ? logLevel : readLevel(logLevel),
    transformer: transformer === undefined ? transformer : checkTransformer(`${name}.transformer`, transformer),
  };
}

/** `options` on top of `before`, or of the defaults. */
export function settle<Output>(options: LoggerOptions<Output>, before?: Settings): Settings {
  const { labels = before?.labels ?? true, timeformat, outputters, also } = warnOfTypos('a logger', options, OPTIONS);
  warnOfTypos('outputters', outputters, ['out', 'err']);
  const mask = readLevel(options.logLevel ?? options.level ?? before?.mask ?? LogLevel.INFO);
  const transformer = checkTransformer(
    'transformer',
    options.transformer ?? before?.transformer ?? new TextTransformer(),
  );
  const keepsClock = timeformat === undefined && before;
  const clock = keepsClock ? before.clock : createClock(timeformat ?? DEFAULT_TIME_FORMAT);
  const sink = (name: 'out' | 'err', standard: () => object): Sink => {
    const given = outputters?.[name];
    if (given === undefined && before) return before.routes[0][name];
    return given === undefined || given === null
      ? standardSink(`outputters.${name}`, standard)
      : sinkFor(`outputters.${name}`, given);
  };
  const others = also === undefined ? (before?.routes.slice(1) ?? []) : checkList('also', also).map(routeOf);
  return {
    mask,
    enabled: others.reduce((enabled, route) => enabled | (route.mask ?? 0), mask),
    labels,
    hasTime: keepsClock ? before.hasTime : timeformat !== false,
    clock,
    transformer,
    routes: [{ out: sink('out', stdout), err: sink('err', stderr) }, ...others],
  };
}
