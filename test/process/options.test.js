/** No unknown option is silent. The declarations tell which functions take options, so that none is left out. */
const t = require('tap');
const ts = require('typescript');
const { Project } = require('../helpers/project');
const { ENTRIES, compile } = require('../helpers/types');

/** A call of each, by its name. `o` is the options, and the other names are the package's exports. */
const CALLS = {
  ...Object.fromEntries(
    `default Chalk Ansis createMarkup detectBackground Logger TextTransformer createLive createStatus createTableStream createTasks
    createReplay showErrors createMarkdownStream createTerminal createLine defines globals plugin`
      .split(/\s+/)
      .map((name) => [name, `${/^[A-Z]/.test(name) ? 'new ' : ''}${name === 'default' ? 'init' : name}(o)`]),
  ),
  ...Object.fromEntries(
    'width box rule cell toHtml toSvg replay code patch trace highlight json markdown'
      .split(' ')
      .map((name) => [name, `${name}('a', o)`]),
  ),
  ...Object.fromEntries('list sideBySide table diagnostics'.split(' ').map((name) => [name, `${name}([], o)`])),
  ...Object.fromEntries('block capture run'.split(' ').map((name) => [name, `${name}(() => [], o)`])),
  ...Object.fromEntries('gradient multilineGradient'.split(' ').map((name) => [name, `${name}(['red', 'blue'], o)`])),
  defaults: 'defaults({}, o)',
  parser: 'parser(null, o, [])',
  write: 'write({ ...o, stream: process.stderr }, "")',
  link: "ansi('a').link('https://a.test', o)",
  truncate: "truncate('a', 1, o)",
  wrap: "wrap('a', 1, o)",
  diff: "diff('a', 'b', o)",
  setOptions: 'new Logger().setOptions(o)',
  pause: 'createTasks().pause(() => {}, o)',
  add: "createTasks().add('a', o)",
  track: "createTasks().track([], 'a', o).next()",
  output: "createTasks().add('a').output(o)",
  childEnv: "createTasks().add('a').childEnv(o)",
  follow: "createTasks().add('a').follow({}, o)",
  markup: 'createTerminal().markup(o)',
  svg: 'createTerminal().svg(o)',
  waitFor: "createTerminal().waitFor('', o)",
};

/** The names of the functions, constructors and methods that have a parameter for options. */
function takersOfOptions(project) {
  project.write('all.ts', ENTRIES.map((entry, index) => `export import e${index} = require('${entry}');`).join('\n'));
  const program = compile(project, ['all.ts']);
  const checker = program.getTypeChecker();
  const isOurs = (node) => /dist.types/.test(node?.getSourceFile().fileName ?? '');
  const names = new Set();
  const seen = new Set();
  function visit(type, name, depth) {
    if (seen.has(type) || depth > 5) return;
    seen.add(type);
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (!isOurs(signature.declaration)) continue;
      if (signature.parameters.some((parameter) => /options?$/i.test(parameter.name))) names.add(name);
      visit(signature.getReturnType(), name, depth + 1);
    }
    for (const member of type.getProperties())
      if (isOurs(member.declarations?.[0]) || member.flags & ts.SymbolFlags.Alias)
        visit(checker.getTypeOfSymbol(member), /^e\d+$/.test(member.name) ? 'default' : member.name, depth + 1);
  }
  visit(checker.getTypeOfSymbol(checker.getSymbolAtLocation(program.getSourceFile(project.path('all.ts')))), '', 0);
  return [...names];
}

t.test('every function that takes options names an unknown one', async (t) => {
  const project = new Project(t);
  const takers = takersOfOptions(project);
  t.ok(takers.length > 50, `${takers.length} functions`);
  // `options` is a hook that the bundler calls on the plugin. `Instance` ignores an unknown option, as chalk's does.
  t.strictSame(
    takers.filter((name) => !(name in CALLS)),
    ['Instance', 'options'],
  );
  project.write(
    'calls.js',
    `const entries = ${JSON.stringify(ENTRIES.filter((entry) => !/fallback|inject|types|register|auto/.test(entry)))};
    const scope = Object.assign({ init: require('ttytint') }, ...entries.reverse().map((entry) => ({ ...require(entry) })));
    const silent = [];
    (async () => {
      for (const [name, call] of Object.entries(${JSON.stringify(CALLS)})) {
        let said = '';
        process.emitWarning = (message) => (said += message);
        await (async () => new Function('scope', 'o', 'with (scope) return ' + call)(scope, { ['no' + name]: 1 }))().catch((error) => (said += error));
        if (!new RegExp('nknown option "no' + name).test(said)) silent.push(name + ': ' + said);
      }
      console.log(JSON.stringify(silent));
    })();`,
  );
  t.equal(project.piped('node calls.js').stdout, '[]\n');
});
