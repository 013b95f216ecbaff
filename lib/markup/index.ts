export type { Alias, Format } from './aliases';
export { createMarkup, type Markup, type MarkupOptions, markup } from './markup';
