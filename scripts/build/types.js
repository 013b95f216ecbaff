const { reachableDeclarations } = require('./declarations');
const { spellOutNameDocs } = require('./name-docs');
const { writeFileSync, mkdirSync } = require('node:fs');
const path = require('node:path');
const ts = require('typescript');

const ROOT = path.join(__dirname, '../..');

/**
 * The members that do not become named exports. They change while a program runs, make sense only on a chain, or exist
 * only in chalk 4's types.
 */
const NOT_IMPORTABLE = /^(?:default|level|open|close|Level|Modifiers|(?:Foreground|Background)?Color)$/;

/** Writes the declarations, and returns the names that each entry exports according to them. */
function emitTypes(entries, outdir) {
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const files = Object.values(entries).map((id) => path.join(ROOT, id));
  const program = ts.createProgram(files, {
    ...options,
    rootDir: path.join(ROOT, 'lib'),
    outDir: outdir,
    declaration: true,
    emitDeclarationOnly: true,
  });
  const checker = program.getTypeChecker();
  const emitted = new Map();
  const { diagnostics } = program.emit(undefined, (file, text, _mark, _onError, [source]) => {
    emitted.set(path.resolve(file), spellOutNameDocs(withOptionalNodeTypes(spellOutCssNames(text)), source, checker));
  });
  const roots = Object.values(entries).map((id) => path.join(outdir, id.replace(/^lib(.*)\.ts$/, '$1.d.ts')));
  for (const [file, text] of reachableDeclarations(emitted, roots)) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));

  return Object.fromEntries(
    Object.keys(entries).map((name, index) => [name, shapeOf(checker, program.getSourceFile(files[index]))]),
  );
}

/** A user who has no types for Node gets `any` for its streams, and no error. */
function withOptionalNodeTypes(declarations) {
  return declarations.replace(/^import type .* from 'node:stream';$/m, '// @ts-ignore\n$&');
}

/** Users do not install color-name or its types. */
function spellOutCssNames(declarations) {
  const names = Object.keys(require('color-name').default).map((name) => `'${name}'`);
  return declarations.replace(/^import colorNames .*\n/m, '').replace('keyof typeof colorNames', names.join(' | '));
}

function shapeOf(checker, file) {
  const { Alias, Value } = ts.SymbolFlags;
  const target = (symbol) => (symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const commentOf = (symbol) => {
    const tags = symbol.getJsDocTags(checker).map(({ name, text }) => `\n@${name}\n${ts.displayPartsToString(text)}`);
    const text = ts.displayPartsToString(symbol.getDocumentationComment(checker)) + tags.join('');
    return text.includes('\n') ? `/**\n${text.replace(/^/gm, ' * ')}\n */\n` : text && `/** ${text} */\n`;
  };
  const describe = (symbol) => ({
    name: symbol.name,
    comment: commentOf(target(symbol)),
    parameters: (target(symbol).declarations?.[0]?.typeParameters ?? []).map((parameter) => parameter.getText()),
  });

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
  const main = exported.find(({ name }) => name === 'default');
  const isValue = (symbol) => target(symbol).flags & Value;
  const values = exported.filter((symbol) => symbol !== main && isValue(symbol)).map(({ name }) => name);
  const members = main && values.length === 0 ? checker.getTypeOfSymbol(target(main)).getProperties() : [];
  return {
    hasDefault: main !== undefined,
    comment: main && commentOf(target(main)),
    values,
    members: members.filter(({ name }) => !NOT_IMPORTABLE.test(name)).map(({ name }) => ({ name })),
    types: exported.filter((symbol) => !isValue(symbol)).map(describe),
  };
}

module.exports = { ROOT, emitTypes };
