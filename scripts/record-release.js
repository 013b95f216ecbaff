/**
 * Records what a release gives its users, for test/slow/released.test.js: `node scripts/record-release.js FOLDER`.
 * FOLDER is a built checkout of the release. A file that has been recorded is never written again.
 */
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { compileTypeUses, compileExamples } = require('../test/helpers/released-types');

const release = path.resolve(process.argv[2]);
const ofRelease = (file) => require(path.join(release, file));
const { EXAMPLES, exampleProject } = ofRelease('test/helpers/examples');
const { ENTRIES, compile } = ofRelease('test/helpers/types');
const { surfaceOf } = ofRelease('test/helpers/surface');
const folder = path.join(__dirname, '../test/slow', ofRelease('package.json').version);
const project = exampleProject({ teardown: (remove) => process.on('exit', remove) });

project.write('entries.mts', ENTRIES.map((entry) => `import {} from '${entry}';`).join('\n'));
const program = compile(project, ['entries.mts']);
const checker = program.getTypeChecker();
const entries = program.getSourceFile(project.path('entries.mts')).statements.map((line) => line.moduleSpecifier);

const exportsOf = (entry) => checker.getExportsOfModule(checker.getSymbolAtLocation(entry));
const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const membersOf = (type) => (type.isUnion() ? type.types : [type]);

/** The source of a type that has no name of ours in it, such as `number | "auto"`. */
function spell(type) {
  const { StringLike, NumberLike, BooleanLike, Undefined } = ts.TypeFlags;
  const members = membersOf(type);
  if (
    members.length > 20 ||
    members.some(({ flags }) => !(flags & (StringLike | NumberLike | BooleanLike | Undefined)))
  )
    return undefined;
  return members.map((member) => checker.typeToString(member)).join(' | ');
}

/** A type must neither gain nor lose a member, and a function must take what `map` passes. */
function usesOf(exported) {
  const { name } = exported;
  const symbol = resolve(exported);
  if (!(symbol.flags & ts.SymbolFlags.Type)) {
    const [call] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    // The thousands of colours have the type of one styler.
    const isFunction = call?.parameters.length > 0 && !checker.getTypeOfSymbol(symbol).getProperty('bold');
    return isFunction ? [`Callback<typeof $.${name}>`] : [];
  }
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (spell(type)) return [`Same<$.${name}, ${spell(type)}>`];
  return type.getProperties().flatMap((property) => {
    const source = spell(checker.getTypeOfSymbol(property));
    return source && !type.getProperty('bold') ? [`Same<$.${name}['${property.name}'], ${source}>`] : [];
  });
}

function names(entry) {
  const { values } = surfaceOf(checker, entry);
  const types = exportsOf(entry).flatMap(({ name }) => (values.includes(name) ? [] : name));
  return { values: values.join(' '), types: types.sort().join(' ') };
}

function examples() {
  const isRunnable = ({ name, language, output }) =>
    output !== undefined && ['js', 'sh'].includes(language) && !name.includes('getting-started');
  return EXAMPLES.filter(isRunnable).map(({ name, language, code, output }) => ({ name, language, code, output }));
}

/** Only what compiles against the release itself is a promise. */
function types() {
  const uses = Object.fromEntries(entries.map((entry) => [entry.text, exportsOf(entry).flatMap(usesOf)]));
  const broken = compileTypeUses(project, uses);
  for (const [entry, lines] of Object.entries(uses)) uses[entry] = lines.filter((line) => !broken.includes(line));
  const all = require(path.join(folder, 'examples.json')).filter(({ language }) => language === 'js');
  const untyped = compileExamples(project, all).map(({ name }) => name);
  return { examples: all.map(({ name }) => name).filter((name) => !untyped.includes(name)), uses };
}

function record(name, make) {
  const file = path.join(folder, name);
  if (!fs.existsSync(file)) fs.writeFileSync(file, `${JSON.stringify(make(), undefined, 2)}\n`);
}

fs.mkdirSync(folder, { recursive: true });
record('names.json', () => Object.fromEntries(entries.map((entry) => [entry.text, names(entry)])));
record('examples.json', examples);
record('types.json', types);
