export { type Captured, type CapturedStreams, type CaptureOptions, capture } from './capture';
export { createTerminal, type TerminalOptions, type TestStream, type TestTerminal } from './terminal';
