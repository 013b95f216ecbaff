export { type Captured, type CapturedStreams, type CaptureOptions, capture } from './capture';
export { keys } from './keyboard';
export { run } from './run';
export type { Interaction, RunOptions, RunResult } from './run-types';
export type { TerminalOptions, TestStream, TestTerminal } from './stream-types';
export { createTerminal } from './terminal';
