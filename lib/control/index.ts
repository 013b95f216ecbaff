export { apply, color, style, toAnsiCode } from './colors';
export { clear, cursor, terminal } from './screen';
