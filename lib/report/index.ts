export { type CodeOptions, code } from './code/code';
export type { Mark } from './code/marks';
export { annotate } from './diagnostic/annotate';
export {
  type Diagnostic,
  type DiagnosticData,
  type DiagnosticInput,
  diagnostic,
  type Severity,
} from './diagnostic/diagnostic';
export { type DiffOptions, diff } from './diff/diff';
export { showErrors } from './trace/show-errors';
export type { StackFrame } from './trace/stack';
export { type TraceOptions, trace } from './trace/trace';
