import { type ConstantOptions, defines } from './constants';

/** A configuration that has a `define` option. */
interface Defining<Value> {
  /** The names to replace, each with what replaces it. */
  define: Record<string, Value>;
}

/** A configuration that has a `transform` option. */
interface Transforming {
  /** What is done to each module. */
  transform?: Partial<Defining<string>>;
}

/** The hooks of Vite and Rolldown that it uses, spelled out so that neither has to be installed. */
export interface Plugin {
  /** The plugin's name. */
  name: string;
  /** Vite's hook, which adds the constants to `define`. */
  config(config: Partial<Defining<unknown>>): Defining<unknown>;
  /** Rolldown's hook, which adds the constants to `transform.define`. */
  options(this: { meta: object }, options: Transforming): void;
}

/** Returns a plugin for Vite and Rolldown that replaces the constants. A name in the project's own `define` wins. */
export function plugin(constantOptions: ConstantOptions = {}): Plugin {
  const constants = defines(constantOptions);
  return {
    name: 'ttytint',
    config: ({ define }) => ({ define: { ...constants, ...define } }),
    options(options) {
      // Vite also calls this hook, and Rollup, behind Vite up to 7, has no such option.
      if ('viteVersion' in this.meta || !('rolldownVersion' in this.meta)) return;
      options.transform = { ...options.transform, define: { ...constants, ...options.transform?.define } };
    },
  };
}
