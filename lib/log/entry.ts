import type { ColorLevel } from '../core/sgr/level';
import type { MaskName } from './levels';

/** One entry, as a transformer gets it. That of a child logger also has its fields. */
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
  /** Those of a child logger. They are in the entry too. */
  readonly fields?: Readonly<Record<string, unknown>>;
  /** The message has all the styles that it should have, as that of `formatError` does. */
  readonly isStyled?: boolean;
}

/** Makes what an outputter gets from an entry. */
export interface Transformer<Output = string> {
  /** Gives the output for one entry. */
  format(entry: LogEntry, destination?: Destination): Output;
}

/** Hands entries on as they are, for outputters of your own. */
export class IdentityTransformer implements Transformer<LogEntry> {
  /** Gives the entry itself. */
  format(entry: LogEntry): LogEntry {
    return entry;
  }
}
