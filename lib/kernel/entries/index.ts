export type { InitOptions, Parser } from '../console/init';
export type { MethodStyles, StyleTable } from '../console/methods';
export type { WriteOptions } from '../console/write';
export type { ColorLevel as Level } from '../sgr/level';
export type { Spec } from '../sgr/spec';
export type { Mode } from '../target/flags';
export * from './members';
export { ttytint as default } from './root';
