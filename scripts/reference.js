/** Usage: node scripts/reference.js [FOLDER]. Writes the API reference with TypeDoc, into docs/api unless given. */
const path = require('node:path');
const { SUBPATHS } = require('./build/entries');

const ROOT = path.join(__dirname, '..');
const BEFORE_PLUGINS = Number.MAX_SAFE_INTEGER;
const sourceOf = (subpath) => path.join(ROOT, 'lib', `${SUBPATHS[subpath]}.ts`);

async function writeReference(out) {
  const { Application, Converter, ReflectionKind, UnknownType } = await import('typedoc');
  const typedoc = await Application.bootstrapWithPlugins({
    name: 'API reference',
    tsconfig: path.join(ROOT, 'tsconfig.json'),
    entryPoints: Object.keys(SUBPATHS).map(sourceOf),
    plugin: ['typedoc-plugin-markdown', 'typedoc-plugin-missing-exports'],
    // An interface that a signature names, and no entry exports, is shown with the entry that first uses it.
    placeInternalsInOwningModule: true,
    out,
    router: 'module',
    flattenOutputFiles: true,
    readme: 'none',
    disableSources: true,
    excludeExternals: true,
    excludePrivate: true,
    excludeProtected: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideSources: true },
    validation: { notDocumented: true, notExported: false, invalidLink: true },
  });
  const exported = new Set();
  function noteEntries({ project }) {
    for (const [index, subpath] of Object.keys(SUBPATHS).entries()) {
      const entry = Object.assign(project.children[index], { name: path.posix.join('ttytint', subpath) });
      for (const member of entry.children ?? []) exported.add(member);
    }
  }
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, noteEntries, BEFORE_PLUGINS);
  const project = await typedoc.convert();

  // Only the logger's private fields lead to its unexported interfaces.
  const isShown = (member) =>
    member.kindOf(ReflectionKind.Interface) && !/^(?:Settings|Route|Sink|Field)$/.test(member.name);
  const isHelper = (member) =>
    member.parent?.kindOf(ReflectionKind.Module) && !exported.has(member) && !isShown(member);
  // The manual lists the hundreds of style names, and the type that a member is inherited from lists that.
  const isListedElsewhere = (member) =>
    member.inheritedFrom || member.getFullName().startsWith('ttytint/named.default.__type.');
  for (const member of Object.values(project.reflections))
    if (isHelper(member) || isListedElsewhere(member) || member.name.startsWith('[')) project.removeReflection(member);
  project.getChildByName(['ttytint/named', 'default']).type = new UnknownType('Styler & ChalkExports');
  for (const signature of project.getReflectionsByKind(ReflectionKind.ConstructorSignature))
    signature.comment ??= signature.parent.parent.parent.comment ?? signature.parent.parent.comment;
  typedoc.validate(project);
  await typedoc.generateOutputs(project);
  if (typedoc.logger.hasErrors() || typedoc.logger.hasWarnings()) process.exitCode = 1;
}

writeReference(path.resolve(process.argv[2] ?? path.join(ROOT, 'docs/api')));
