export { type MarkdownOptions, markdown } from './markdown';
export { createMarkdownStream, type MarkdownStreamOptions } from './stream/writable';
