import type { Optional } from '../base/option-types';
import type { Spec } from '../sgr/spec';

export const METHODS = ['log', 'info', 'warn', 'error', 'debug'] as const;
export type Method = (typeof METHODS)[number];

/** Returns the argument, styled or not. `names` are the method's `parameters`. */
// biome-ignore lint/suspicious/noExplicitAny: the caller knows what its own calls pass at this index
export type ParamStyle<Names> = (argument: any, styles: MethodStyles<Names>, names: Names, index: number) => unknown;

/** The default styles of one method of the console. `Names` is the type of a spec. */
export interface MethodStyles<Names = Spec> {
  /** The style of the format. */
  format?: Names | undefined;
  /** The style of the arguments after it. */
  parameters?: Names | undefined;
  /** By index, where 0 is the first argument after the format. */
  params?: Readonly<Record<number, ParamStyle<Names> | Names>> | undefined;
}

/** One value for each method of the console. */
export interface ByMethod<Value> {
  /** For `console.log`. */
  log: Value;
  /** For `console.info`. */
  info: Value;
  /** For `console.warn`. */
  warn: Value;
  /** For `console.error`. */
  error: Value;
  /** For `console.debug`. */
  debug: Value;
}

/** The default styles of each method of the console. */
export type StyleTable<Names = Spec> = Optional<ByMethod<MethodStyles<Names>>>;
