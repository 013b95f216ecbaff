import type { Spec } from '../core/sgr/spec';

export const METHODS = ['log', 'info', 'warn', 'error', 'debug'] as const;
export type Method = (typeof METHODS)[number];

/** Returns the argument, styled or not. `names` are the method's `parameters`. */
// biome-ignore lint/suspicious/noExplicitAny: the caller knows what its own calls pass at this index
export type ParamStyle = (argument: any, styles: MethodStyles, names: Spec, index: number) => unknown;

export interface MethodStyles {
  format?: Spec;
  parameters?: Spec;
  /** By index, where 0 is the first argument after the format. */
  params?: Readonly<Record<number, ParamStyle | Spec>>;
}

export type StyleTable = { [Name in Method]?: MethodStyles };
