/** Under `exactOptionalPropertyTypes`, an option must accept undefined, or `{ quiet: flags.json }` does not compile. */
const t = require('tap');
const ts = require('typescript');
const { Project } = require('../helpers/project');
const { ENTRIES, compile } = require('../helpers/types');

const project = new Project(t, {}, []).copyPackage();

/** These describe the objects of other packages, and are no options. */
const FOREIGN = /terminal-stream|grammar-types|build\/plugin/;
const isOurs = (declaration) => declaration?.getSourceFile().fileName.includes('/node_modules/ttytint/');

/** The optional properties that refuse undefined, in all that the entries' functions and methods are given. */
function strictOptions() {
  project.write('app.ts', ENTRIES.map((entry, index) => `export import e${index} = require('${entry}');`).join('\n'));
  const program = compile(project, ['app.ts'], { exactOptionalPropertyTypes: true });
  const checker = program.getTypeChecker();
  const found = new Set();
  const seen = [new Set(), new Set()];
  let options = 0;
  function visit(type, isGiven) {
    if (!type || seen[+isGiven].has(type)) return;
    seen[+isGiven].add(type);
    if (type.isTypeParameter()) return visit(type.getConstraint(), isGiven);
    const inner = [...(type.types ?? []), ...(type.target && type.typeArguments ? type.typeArguments : [])];
    for (const each of [...inner, type.getStringIndexType()]) visit(each, isGiven);
    if (!(type.flags & ts.TypeFlags.Object)) return;
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      // What a callback is called with comes from us.
      if (isGiven || !isOurs(signature.declaration)) continue;
      for (const parameter of signature.parameters) visit(checker.getTypeOfSymbol(parameter), true);
      if (!signature.typeParameters) visit(signature.getReturnType(), false);
    }
    for (const property of type.getProperties()) {
      const declaration = property.declarations?.[0];
      if (declaration && !isOurs(declaration)) continue;
      const propertyType = checker.getTypeOfSymbol(property);
      if (isGiven && property.flags & ts.SymbolFlags.Optional) {
        options++;
        const members = propertyType.types ?? [propertyType];
        const accepts = (member) => member === checker.getUndefinedType() || member.flags & ts.TypeFlags.Unknown;
        const file = declaration?.getSourceFile().fileName.split('/dist/')[1];
        if (!members.some(accepts) && !FOREIGN.test(file))
          found.add(`${file} ${checker.typeToString(type).slice(0, 40)}.${property.name}`);
      }
      visit(propertyType, isGiven);
    }
  }
  const app = checker.getSymbolAtLocation(program.getSourceFile(project.path('app.ts')));
  for (const entry of checker.getExportsOfModule(app)) visit(checker.getTypeOfSymbol(entry), false);
  return { options, found: [...found] };
}

t.test('every option accepts undefined', async (t) => {
  const { options, found } = strictOptions();
  t.ok(options > 200, `${options} options`);
  t.strictSame(found, []);
});
