/** Compiles what a user of a release may have written, against the package in a project. */
const ts = require('typescript');
const { fileFor } = require('./examples');
const { installed } = require('./project');
const { compile } = require('./types');

const OPTIONS = { skipLibCheck: true, types: ['node'], typeRoots: [installed('@types')] };

/** `Same` holds if each type fits the other, and `Callback` if `map` can be given the function. */
const CHECKS = `type Same<A, B> = [A, B] extends [B, A] ? true : false;
  type Callback<F> = F extends (first: infer A, ...rest: any) => unknown
    ? F extends (item: A, index: number, all: A[]) => unknown ? true : false
    : false;`;

function problemsIn(program, file) {
  const source = program.getSourceFile(file);
  return ts.getPreEmitDiagnostics(program, source).map(({ start, messageText }) => ({
    line: source.getLineAndCharacterOfPosition(start).line,
    message: ts.flattenDiagnosticMessageText(messageText, ' '),
  }));
}

/** The `uses` that do not hold. They are listed by entry, and `$` stands for the entry. */
function compileTypeUses(project, uses) {
  const files = Object.entries(uses).map(([entry, lines], index) => {
    const checks = lines.map((line) => `true satisfies ${line};`);
    project.write(`uses${index}.mts`, [...checks, `import * as $ from '${entry}';`, CHECKS].join('\n'));
    return { file: `uses${index}.mts`, lines };
  });
  const program = compile(
    project,
    files.map(({ file }) => file),
    OPTIONS,
  );
  return files.flatMap(({ file, lines }) =>
    problemsIn(program, project.path(file)).map(({ line, message }) => lines[line] ?? message),
  );
}

/** The examples that have a type error, each with its first. */
function compileExamples(project, examples) {
  const files = examples.map(({ code }, index) => `${index}${fileFor(code)}`);
  for (const [index, { code }] of examples.entries()) project.write(files[index], code);
  const program = compile(project, files, { ...OPTIONS, allowJs: true, checkJs: true, noImplicitAny: false });
  return examples.flatMap(({ name }, index) =>
    problemsIn(program, project.path(files[index]))
      .slice(0, 1)
      .map(({ message }) => ({ name, message })),
  );
}

module.exports = { compileExamples, compileTypeUses };
