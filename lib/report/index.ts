export { annotate } from './annotate';
export { type CodeOptions, code } from './code';
export { type Diagnostic, type DiagnosticData, diagnostic, type Severity } from './diagnostic';
export { type DiffOptions, diff } from './diff';
export type { Mark } from './marks';
export { showErrors } from './show-errors';
export { type TraceOptions, trace } from './trace';
