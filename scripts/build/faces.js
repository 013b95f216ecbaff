/**
 * Writes the faces of an entry, which are the small wrappers that `require` and `import` load. Under `require`, an
 * entry with a default export is that value itself. Under `import`, the value's members are named exports too.
 */

/** `require`: with nothing but a default export, Rolldown makes it `module.exports`. */
function requireFace(source) {
  return `export { default } from '${source}';`;
}

/** `import` in a bundler. A member that nobody imports is dropped, since reading it is marked pure. */
function importFace(source, { members }) {
  const picked = members.map(({ name }) => `export const ${name} = /* @__PURE__ */ get('${name}');`);
  return [
    `import entry from '${source}';`,
    'export default entry;',
    'const get = (name) => entry[name];',
    ...picked,
  ].join('\n');
}

/** `import` in Node, which leads to the CommonJS file so that both share one instance. */
function nodeFace(file, { hasDefault, values, members }) {
  const names = [...values, ...members.map(({ name }) => name)];
  if (!hasDefault && names.length === 0) return `import '${file}';\n`;
  const named = names.length > 0 ? `export const { ${names.join(', ')} } = entry;\n` : '';
  return `import entry from '${file}';\n${hasDefault ? 'export default entry;\n' : ''}${named}`;
}

function typeAlias({ name, comment, parameters }) {
  const list = (items) => (items.length > 0 ? `<${items.join(', ')}>` : '');
  const names = parameters.map((text) => text.split(' ')[0]);
  return `${comment}export type ${name}${list(parameters)} = source.${name}${list(names)};\n`;
}

function requireTypes(file, { hasDefault, comment, types }) {
  if (!hasDefault) return `export * from '${file}';\n`;
  const aliases = types.map(typeAlias);
  const value = `${comment}declare const entry: typeof source.default;`;
  return `import source = require('${file}');\n${value}\ndeclare namespace entry {\n${aliases.join('')}}\nexport = entry;\n`;
}

/**
 * The default export and its members come from the declarations for `require`. So their comments are not written again,
 * and a type can be named through the default export, as in `chalk.Chalk`.
 */
function importTypes(file, { hasDefault, members }, requireFile) {
  if (!hasDefault) return `export * from '${file}';\n`;
  return [
    `import entry = require('${requireFile}');`,
    `export * from '${file}';`,
    'export default entry;',
    `export { ${members.map(({ name }) => name).join(', ')} } from '${requireFile}';`,
    '',
  ].join('\n');
}

module.exports = { requireFace, importFace, nodeFace, requireTypes, importTypes };
