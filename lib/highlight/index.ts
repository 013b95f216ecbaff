export type { Grammar } from '../core/highlight/grammar-types';
export { type HighlightOptions, highlight } from './highlight';
export { type JsonOptions, json } from './json';
export { registerLanguage } from './register';
