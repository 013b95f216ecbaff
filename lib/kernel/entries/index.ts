import type { MethodStyles as MethodStylesOf, StyleTable as StyleTableOf } from '../console/methods';
import type { Spec as SpecOf } from '../sgr/spec';

/** A style as text: names joined by `.` or given as an array, such as `'red.bold'`. */
export type Spec = SpecOf;
/** The default styles of one method of the console. */
export type MethodStyles = MethodStylesOf;
/** The default styles of each method of the console. */
export type StyleTable = StyleTableOf;

export type { InitOptions, Parser } from '../console/init';
export type { WriteOptions } from '../console/write';
export type { ColorLevel as Level } from '../sgr/level';
export type { Mode } from '../target/flags';
export * from './members';
export { ttytint as default } from './root';
