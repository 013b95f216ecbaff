/** Leaves out the declarations that no entry can reach, and with them most files. */
const path = require('node:path');
const ts = require('typescript');

const EVERYTHING = '*';

/** The names that a statement declares, imports or exports, each with the specifier that has it, if there is one. */
function bindingsOf(statement) {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.map(({ name }) => [name.text]);
  const { name, importClause, exportClause } = statement;
  const specifiers = (importClause?.namedBindings ?? exportClause)?.elements;
  if (specifiers) return specifiers.map((specifier) => [specifier.name.text, specifier]);
  return name && ts.isIdentifier(name) && name.text !== 'global' ? [[name.text]] : [];
}

/** By file, the statements and specifiers that `entries` need. `texts` has the declarations of every file. */
function findNeeded(texts, entries) {
  const files = new Map();
  function need(file, wanted) {
    if (!files.has(file))
      files.set(file, { source: ts.createSourceFile(file, texts.get(file), ts.ScriptTarget.Latest), nodes: new Set() });
    const { source, nodes } = files.get(file);
    const follow = ({ text }, name) => text.startsWith('.') && need(path.join(file, '..', `${text}.d.ts`), name);
    const visit = (node) => {
      if (ts.isImportTypeNode(node)) follow(node.argument.literal, node.qualifier?.text ?? EVERYTHING);
      if (ts.isIdentifier(node)) need(file, node.text);
      ts.forEachChild(node, visit);
    };
    for (const statement of source.statements) {
      const bindings = bindingsOf(statement);
      // A statement with no name, such as a default export, always stays.
      const matches = bindings.filter(
        ([name]) => name === wanted || (wanted === EVERYTHING && !statement.importClause),
      );
      for (const [, specifier] of bindings.length === 0 ? [[]] : matches) {
        if (nodes.has(specifier ?? statement)) continue;
        nodes.add(statement).add(specifier ?? statement);
        if (statement.moduleSpecifier)
          follow(statement.moduleSpecifier, specifier ? (specifier.propertyName ?? specifier.name).text : EVERYTHING);
        else visit(specifier ?? statement);
      }
    }
  }
  for (const entry of entries) need(entry, EVERYTHING);
  return files;
}

function textOf(statement, source, nodes) {
  const specifiers = bindingsOf(statement).flatMap(([, specifier]) => specifier ?? []);
  const kept = specifiers.filter((specifier) => nodes.has(specifier)).map((specifier) => specifier.getText(source));
  const text = statement.getFullText(source);
  return kept.length < specifiers.length ? text.replace(/\{[^{}]*\}(?= from)/, `{ ${kept.join(', ')} }`) : text;
}

/** The text of each file that `entries` need, with only the declarations that they need. */
function reachableDeclarations(texts, entries) {
  return [...findNeeded(texts, entries)].map(([file, { source, nodes }]) => {
    const statements = source.statements.filter((statement) => nodes.has(statement));
    const text = statements.map((statement) => textOf(statement, source, nodes)).join('');
    return [file, `${text.trimStart().replace(/^(?: {4})+/gm, (indent) => '\t'.repeat(indent.length / 4))}\n`];
  });
}

module.exports = { reachableDeclarations };
