export type { Roles } from '../core/sgr/role-types';
export { type DetectOptions, detectBackground } from './detect';
export { type Symbols, symbols } from './symbols';
export { type Theme, type ThemePair, theme } from './theme';
