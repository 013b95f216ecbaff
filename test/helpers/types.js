const path = require('node:path');
const ts = require('typescript');
const { exports: subpaths } = require('../../package.json');

const ENTRIES = Object.keys(subpaths)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => path.posix.join('ttytint', subpath));

function compile(project, files, options) {
  const base = { strict: true, noEmit: true, target: 'es2022', lib: ['es2022'], types: [], module: 'node16' };
  const converted = ts.convertCompilerOptionsFromJson({ ...base, ...options }, project.folder).options;
  return ts.createProgram(
    files.map((file) => project.path(file)),
    converted,
  );
}

const problemsOf = (program) =>
  ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);

module.exports = { ENTRIES, compile, problemsOf };
