import type { ColorLevel } from '../kernel/sgr/level';
import type { MaskName } from './levels';

/** One log entry, as a transformer receives it. An entry of a child logger also has that logger's fields. */
export interface LogEntry {
  /** The logger's group, if it has one. */
  group: string | null;
  /** The entry's bit in `Mask`. */
  levelNumeric: number;
  /** The entry's name in `Mask`. */
  levelText: MaskName;
  /** The arguments as text. */
  message: string;
  /** The time in the logger's format, unless that is `false`. */
  timestamp: string | null;
}

/** What a transformer is told about the place where an entry goes. */
export interface Destination {
  /** The colour level of the stream. */
  readonly level: ColorLevel;
  /** Whether the logger shows level labels. */
  readonly labels: boolean;
  /** The fields of a child logger. They are in the entry too. */
  readonly fields?: Readonly<Record<string, unknown>> | undefined;
  /** The message has all the styles that it should have, as that of `formatError` does. */
  readonly isStyled?: boolean | undefined;
}

/** Turns a log entry into what is written. */
export interface Transformer<Output = string> {
  /** Returns the output for one entry. */
  format(entry: LogEntry, destination?: Destination): Output;
}

/** A transformer that passes each entry on unchanged, for outputter functions of your own. */
export class IdentityTransformer implements Transformer<LogEntry> {
  /** Returns the entry itself. */
  format(entry: LogEntry): LogEntry {
    return entry;
  }
}
