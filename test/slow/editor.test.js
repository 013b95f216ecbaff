/** What an editor shows and offers, asked of TypeScript's language service. */
const ts = require('typescript');
const t = require('tap');
const { Project } = require('../helpers/project');
const { ENTRIES: FULL_ENTRIES, compile, problemsOf } = require('../helpers/types');

const ENTRIES = [...FULL_ENTRIES, ...['', '/style', '/auto', '/auto/stderr'].map((entry) => `ttytint-core${entry}`)];

const project = new Project(t, {}, []).installCore().copyPackage();
const { Alias, Value } = ts.SymbolFlags;

const MAIN = {
  ttytint: 'default',
  'ttytint/style': 'default',
  'ttytint/named': 'default',
  'ttytint/chalk': 'default',
  'ttytint-core': 'default',
  'ttytint-core/style': 'default',
  'ttytint/inject': 'inject',
  'ttytint/control': 'cursor',
  'ttytint/gradient': 'gradient',
  'ttytint/layout': 'wrap',
  'ttytint/blocks': 'table',
  'ttytint/markup': 'markup',
  'ttytint/replay': 'replay',
  'ttytint/highlight': 'highlight',
  'ttytint/html': 'toHtml',
  'ttytint/theme': 'theme',
  'ttytint/report': 'code',
  'ttytint/log': 'Logger',
  'ttytint/status': 'createStatus',
  'ttytint/printer': 'printer',
  'ttytint/build': 'defines',
};

function serviceFor(name, text) {
  const file = project.path(name);
  project.write(name, text);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => project.folder,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Node16, types: [], lib: ['lib.es2022.d.ts'] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (fileName) => ts.ScriptSnapshot.fromString(ts.sys.readFile(fileName)),
  });
  return { service, file };
}

/** Every name that can be reached from the exports, through properties, parameters and results, and has no comment. */
function undocumented(program, file) {
  const checker = program.getTypeChecker();
  const isOurs = (node) => node.getSourceFile().fileName.match(/\/ttytint(?:-core)?\//);
  const isPrivate = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private;
  const missing = new Map();
  const seen = new Set();

  function visitType(type, path, depth) {
    if (seen.has(type) || depth > 5) return;
    seen.add(type);
    if (type.isUnion()) return type.types.forEach((member) => void visitType(member, path, depth));
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return;
    const inner =
      type.objectFlags & ts.ObjectFlags.Reference && !type.symbol?.declarations?.some(isOurs)
        ? checker.getTypeArguments(type)
        : [];
    for (const item of inner) visitType(item, path, depth + 1);
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      for (const parameter of signature.parameters)
        visitType(checker.getTypeOfSymbol(parameter), `${path}(${parameter.name})`, depth + 1);
      visitType(signature.getReturnType(), `${path}()`, depth + 1);
    }
    for (const property of checker.isTupleType(type) ? [] : type.getProperties()) {
      const { name, declarations = [] } = property;
      if (
        name !== 'prototype' &&
        !name.startsWith('__@') &&
        declarations.every((node) => isOurs(node) && !isPrivate(node))
      )
        visit(property, `${path}.${name}`, depth + 1);
    }
  }

  function visit(exported, path, depth) {
    const symbol = exported.flags & Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.getDocumentationComment(checker).length === 0) missing.set(symbol.declarations?.[0] ?? path, path);
    // What `extend` gives has the user's own names.
    if (symbol.name === 'extend') return;
    visitType(
      symbol.flags & Value ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol),
      path,
      depth,
    );
  }

  for (const [index, statement] of program.getSourceFile(file).statements.entries()) {
    const module = checker.getAliasedSymbol(
      checker.getSymbolAtLocation(statement.name ?? statement.importClause.namedBindings.name),
    );
    if (module.flags & ts.SymbolFlags.Variable) visit(module, ENTRIES[index], 0);
    for (const exported of checker.getExportsOfModule(module)) visit(exported, `${ENTRIES[index]} ${exported.name}`, 0);
  }
  return [...missing.values()];
}

const LOADS = {
  mts: (name, entry) => `import * as ${name} from '${entry}';`,
  cts: (name, entry) => `import ${name} = require('${entry}');`,
};

for (const [extension, load] of Object.entries(LOADS)) {
  t.test(
    `in a .${extension} file every public name and option has a comment, and each main function an example`,
    async (t) => {
      const { service, file } = serviceFor(
        `all.${extension}`,
        ENTRIES.map((entry, index) => load(`entry${index}`, entry)).join('\n'),
      );
      t.strictSame(undocumented(service.getProgram(), file), []);

      const uses = Object.entries(MAIN).map(
        ([entry, name], index) =>
          `${load(`e${index}`, entry)} e${index}${name === 'default' && extension === 'cts' ? '' : `.${name}`}/**/;`,
      );
      const text = `${uses.join('\n')}\n(e0.ansi('x').bgRed/**/, e2.rebeccapurple/**/, 'x'.red/**/);`;
      const hovering = serviceFor(`hover.${extension}`, text);
      const hovers = [...text.matchAll(/\/\*\*\//g)].map(({ index }) =>
        hovering.service.getQuickInfoAtPosition(hovering.file, index - 1),
      );
      for (const [index, entry] of Object.keys(MAIN).entries())
        t.match(hovers[index].tags?.map(({ name }) => name).join(), 'example', entry);
      t.strictSame(
        hovers.slice(-3).map(({ documentation }) => ts.displayPartsToString(documentation)),
        ["On a background of the terminal's red.", 'In this CSS colour, #663399.', "In the terminal's red."],
      );
    },
  );
}

t.test('a spec completes its words, and only the strict type refuses a misspelt one', async (t) => {
  const text = `import type { StrictSpec } from 'ttytint'; import { printer } from 'ttytint/printer';
    printer('bolt'); printer('' + 1);
    export const good: StrictSpec[] = ['bold', 'red.bold', '#f80', 208, ['bgOrange', 'DeepSkyBlue2', 'bg-red']];
    export const long: StrictSpec<'orange.bg.blue.italic'> = 'orange.bg.blue.italic';
    // @ts-expect-error
    export const bad: StrictSpec = 'bolt';
    // @ts-expect-error
    export const badLong: StrictSpec<'red.bolt.dim'> = 'red.bolt.dim';`;
  const { service, file } = serviceFor('spec.mts', text);
  const offered = service.getCompletionsAtPosition(file, text.indexOf('bolt')).entries.map(({ name }) => name);
  t.ok(['bold', 'bgRed', 'rebeccapurple'].every((word) => offered.includes(word)));
  t.strictSame(problemsOf(compile(project, ['spec.mts'], { skipLibCheck: true })), []);
});

t.test('a spec completes the built-in roles, and those that a program adds', async (t) => {
  const text = `import { ansi, type StrictSpec } from 'ttytint'; import { theme } from 'ttytint/theme';
    declare module 'ttytint/theme' { interface Roles { brand: true } }
    ansi('x').color('here'); theme({ brand: { dark: 'red', light: 208 }, other: ['brand', 'bold'] });
    export const good: StrictSpec[] = ['brand', 'error.bold'];`;
  for (const name of ['roles.mts', 'roles.cts']) {
    const { service, file } = serviceFor(name, text);
    const offered = service.getCompletionsAtPosition(file, text.indexOf('here')).entries.map((entry) => entry.name);
    t.ok(['error', 'tableHead', 'brand'].every((word) => offered.includes(word)));
    t.strictSame(service.getSemanticDiagnostics(file), []);
  }
});

t.test("a column's key is completed and types its format, and what compiled against 0.2.0 still does", async (t) => {
  const text = `import { type Column, table, type TableOptions } from 'ttytint/blocks';
    const rows = [{ file: 'a', size: 1 as number | undefined, mixed: 1 as number | string }];
    table(rows, { columns: ['file', { key: 'size', format: (typed/**/, row) => typed.toFixed() + row.file }] });
    table(rows, { columns: [{ key: 'size', format: (size) => size.toFixed() }, { format: (_, row) => row.file }, { key: '' }] });
    // @ts-expect-error: it may be a string
    table(rows, { columns: [{ key: 'mixed', format: (value) => value.toFixed() }] });
    table(rows, { columns: [{ key: 'other', format: (value) => value.any }, { key: 'size', format: (value: string) => value }] });
    table(rows, { columns: [{ key: 'mixed', format: (union/*u*/) => String(union) }] });
    table([['a']], { columns: [{ key: 0, format: (value) => value.any }] });
    const columns: Column[] = [{ key: String(1) }], options: TableOptions = { columns };
    table(rows, { columns }); table(rows, options);`;
  const { service, file } = serviceFor('columns.mts', text);
  t.strictSame(
    service.getSemanticDiagnostics(file).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
    [],
  );
  t.match(
    ts.displayPartsToString(service.getQuickInfoAtPosition(file, text.indexOf('/**/') - 1).displayParts),
    /typed: number$/,
  );
  t.match(
    ts.displayPartsToString(service.getQuickInfoAtPosition(file, text.indexOf('/*u*/') - 1).displayParts),
    /union: (?:NonNullable<)?string \| number>?$/,
  );
  const offered = service.getCompletionsAtPosition(file, text.indexOf("''") + 1).entries.map(({ name }) => name);
  t.strictSame(offered.sort(), ['file', 'mixed', 'size']);
});
