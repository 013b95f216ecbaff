/** Usage: node bundle-with.mjs BUNDLER INPUT... Writes out/INPUT.FORMAT[.min].[cm]js for each format, minified and not. */
import path from 'node:path';

const [bundler, ...inputs] = process.argv.slice(2);

const withVite = (name) => async (input, file, format, minify) => {
  const { build } = await import(name);
  const output = { format, entryFileNames: path.basename(file) };
  await build({
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: {
      ssr: input,
      outDir: 'out',
      emptyOutDir: false,
      minify,
      rollupOptions: { output },
      commonjsOptions: { include: [/./] },
    },
  });
};

/** By input. Rollup is slow, and can write every output from one build. */
const rollupBuilds = {};

const BUNDLERS = {
  async esbuild(input, outfile, format, minify) {
    const { build } = await import('esbuild');
    await build({ entryPoints: [input], outfile, format, minify, bundle: true, platform: 'node' });
  },
  async rollup(input, file, format, minify) {
    const { rollup } = await import('rollup');
    const plugin = async (name) => (await import(`@rollup/plugin-${name}`)).default();
    rollupBuilds[input] ??= await rollup({ input, plugins: [await plugin('node-resolve'), await plugin('commonjs')] });
    await rollupBuilds[input].write({ file, format, plugins: minify ? [await plugin('terser')] : [] });
  },
  async webpack(input, file, format, minimize) {
    const { default: webpack } = await import('webpack');
    const isModule = format === 'esm';
    const config = {
      mode: 'production',
      target: 'node20',
      entry: path.resolve(input),
      output: { path: path.resolve('out'), filename: path.basename(file), module: isModule },
      experiments: { outputModule: isModule },
      optimization: { minimize },
    };
    const stats = await new Promise((resolve, reject) =>
      webpack(config, (error, done) => (error ? reject(error) : resolve(done))),
    );
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
  },
  async rolldown(input, file, format, minify) {
    const { build } = await import('rolldown');
    await build({ input, platform: 'node', output: { file, format, minify } });
  },
  vite: withVite('vite'),
  vite7: withVite('vite7'),
};

for (const input of inputs) {
  for (const [format, extension] of Object.entries({ cjs: 'cjs', esm: 'mjs' })) {
    for (const minify of [false, true]) {
      await BUNDLERS[bundler](input, `out/${input}${minify ? '.min' : ''}.${extension}`, format, minify);
    }
  }
}
