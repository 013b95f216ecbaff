import { BASIC } from '../console/edition';
import { type Init, rootOf } from '../console/init';
import { ansi, defaults, format, join, levelOf, parser, render, restore, stderr, strip, write } from './members';

type Members = typeof import('./members');

const members: Members = { ansi, defaults, format, join, levelOf, parser, render, restore, stderr, strip, write };

/** The root entry, which is `init` with every other name on it. */
export interface Ttytint extends Init<Ttytint>, Members {}

/**
 * Reads the colour flags, patches the console once, and returns the module.
 * @example
 * const { ansi } = require('ttytint-core')();
 * console.error('cannot open %s', ansi('config.json').red);
 */
export const ttytint = rootOf<Ttytint>(BASIC, members);
