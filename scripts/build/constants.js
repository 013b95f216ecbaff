/** The files that tell linters and TypeScript about the constants of `ttytint/build`. */
function constantFiles(globals) {
  const json = (value) => `${JSON.stringify(value)}\n`;
  const declarations = Object.keys(globals).map(
    (name) =>
      `  /** The escape code for ${name.slice(7, -2).toLowerCase().replaceAll('_', ' ')}, once it is defined. */\n  const ${name}: string;\n`,
  );
  return {
    'build-globals.json': json(globals),
    // oxlint takes `overrides` from a configuration that it extends, but not `globals`.
    'build-oxlint.json': json({ overrides: [{ files: ['**/*'], globals }] }),
    'build-types.d.ts': `declare global {\n${declarations.join('')}}\nexport {};\n`,
    'build-types.d.mts': "import './build-types.js';\n",
    'build-types.js': '',
    'build-types.mjs': 'export {};\n',
  };
}

module.exports = { constantFiles };
