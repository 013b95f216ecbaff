export { clear, cursor, terminal } from '../core/escapes/screen';
export { apply, color, style, toAnsiCode } from './colors';
