export { clear, cursor, terminal } from '../core/escapes/cursor-codes';
export { apply, color, style, toAnsiCode } from './colors';
