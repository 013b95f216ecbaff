export { type Destination, IdentityTransformer, type LogEntry, type Transformer } from './entry';
export { file, type LogFile } from './file';
export { JSONTransformer } from './json';
export { type LevelName, LogLevel as Level, Mask } from './levels';
export { Logger, Logger as AnsiLogger } from './logger';
export type { LoggerOptions, Place } from './settings';
export { type ColorMap, type TextOptions, TextTransformer } from './text';
