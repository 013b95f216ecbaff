import { type ConstantOptions, defines } from './constants';

type Defines = Record<string, string>;

/** The hooks of Vite and Rolldown that it uses, spelled out so that neither has to be installed. */
export interface Plugin {
  name: string;
  config(config: { define?: Record<string, unknown> }): { define: Record<string, unknown> };
  options(this: { meta: object }, options: { transform?: { define?: Defines } }): void;
}

/** Replaces the constants in Vite and in Rolldown. A name in the project's own `define` wins. */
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
