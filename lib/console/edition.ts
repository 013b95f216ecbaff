import { renderer } from '../core/text/render';
import type { Edition } from '../kernel/console/edition';
import { finish, prepare } from './arguments';

/** The edition of the full package. */
export const FULL: Edition = { isBasic: false, renderer, prepare, finish };
