import type { Level } from '../core/sgr/level';
import type { MaskName } from './levels';

export interface LogEntry {
  group: string | null;
  levelNumeric: number;
  levelText: MaskName;
  message: string;
  timestamp: string | null;
}

/** What a transformer is told about the place where an entry goes. */
export interface Destination {
  /** The colour level of the stream. */
  readonly level: Level;
  /** Whether the logger shows level labels. */
  readonly labels: boolean;
  /** Those of a child logger. They are in the entry too. */
  readonly fields?: Readonly<Record<string, unknown>>;
  /** The message has all the styles that it should have, as that of `formatError` does. */
  readonly isStyled?: boolean;
}

export interface Transformer<Output = string> {
  format(entry: LogEntry, destination?: Destination): Output;
}

/** Hands entries on as they are, for outputters of your own. */
export class IdentityTransformer implements Transformer<LogEntry> {
  format(entry: LogEntry): LogEntry {
    return entry;
  }
}
