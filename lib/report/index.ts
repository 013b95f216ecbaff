export { annotate } from './annotate';
export { type CodeOptions, code } from './code';
export { type Diagnostic, type DiagnosticData, type DiagnosticInput, diagnostic, type Severity } from './diagnostic';
export { type DiffOptions, diff } from './diff/diff';
export type { Mark } from './marks';
export { showErrors } from './trace/show-errors';
export type { StackFrame } from './trace/stack';
export { type TraceOptions, trace } from './trace/trace';
