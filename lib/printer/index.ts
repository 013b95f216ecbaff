export type { Brushes, BrushOptions, SpaceOptions } from './brushes';
export { createLine, type Line, type LineOptions, type PrinterMiddleware } from './line';
export { type Printer, printer } from './printer';
