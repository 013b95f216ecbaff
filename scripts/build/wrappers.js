/** The ES module faces of the CommonJS files, through which `import` and `require` share one instance. */

function moduleWrapper(specifier, { isCallable, values }) {
  if (!isCallable && values.length === 0) return `import '${specifier}';\n`;
  return [
    `import entry from '${specifier}';`,
    isCallable ? 'export default entry;' : '',
    values.length > 0 ? `export const { ${values.join(', ')} } = entry;\n` : '',
  ].join('\n');
}

function typeAlias({ name, parameters }) {
  const list = (items) => (items.length > 0 ? `<${items.join(', ')}>` : '');
  return `export type ${name}${list(parameters)} = entry.${name}${list(parameters.map((text) => text.split(' ')[0]))};`;
}

function moduleDeclarations(specifier, { isCallable, values, types }) {
  if (!isCallable) return `export * from '${specifier}';\n`;
  return [
    `import entry from '${specifier}';`,
    'export default entry;',
    ...values.map((name) => `export declare const ${name}: typeof entry.${name};`),
    ...types.map(typeAlias),
    '',
  ].join('\n');
}

function commonJsDeclarations(specifier, { isCallable }) {
  return isCallable ? `import entry = require('${specifier}');\nexport = entry;\n` : `export * from '${specifier}';\n`;
}

module.exports = { moduleWrapper, moduleDeclarations, commonJsDeclarations };
