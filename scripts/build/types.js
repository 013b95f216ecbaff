const { writeFileSync, mkdirSync } = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { ROOT } = require('./bundle');

/** These change while a program runs, or belong to a chain, so a named import would mislead. */
const NOT_IMPORTABLE = new Set(['default', 'mode', 'level', 'open', 'close']);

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
  const { diagnostics } = program.emit(undefined, (file, text) => {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, spellOutCssNames(text));
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));

  const checker = program.getTypeChecker();
  return Object.fromEntries(
    Object.keys(entries).map((name, index) => [name, shapeOf(checker, program.getSourceFile(files[index]))]),
  );
}

/** Users do not install color-name or its types. */
function spellOutCssNames(declarations) {
  const names = Object.keys(require('color-name').default).map((name) => `'${name}'`);
  return declarations.replace("keyof typeof import('color-name').default", names.join(' | '));
}

function shapeOf(checker, file) {
  const module = checker.getSymbolAtLocation(file);
  const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const assigned = module.exports.get('export=');
  if (!assigned) {
    const values = checker.getExportsOfModule(module).filter((symbol) => target(symbol).flags & ts.SymbolFlags.Value);
    return { isCallable: false, values: values.map((symbol) => symbol.name) };
  }
  const members = checker.getTypeOfSymbol(target(assigned)).getProperties();
  return {
    isCallable: true,
    values: members.map((symbol) => symbol.name).filter((name) => !NOT_IMPORTABLE.has(name)),
    types: [...(target(assigned).exports?.values() ?? [])].map(({ name, declarations }) => ({
      name,
      parameters: (declarations[0].typeParameters ?? []).map((parameter) => parameter.getText()),
    })),
  };
}

module.exports = { emitTypes };
