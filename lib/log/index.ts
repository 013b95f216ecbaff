export { type Destination, IdentityTransformer, type LogEntry, type Transformer } from './entry';
export { JSONTransformer } from './json';
export { Level, type LevelName, Mask } from './levels';
export { Logger, Logger as AnsiLogger, type LoggerOptions } from './logger';
export { type ColorMap, type TextOptions, TextTransformer } from './text';
