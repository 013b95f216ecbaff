/** Lets tests require the sources. Each is compiled once for all test processes. */
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { version } = require('typescript/package.json');

const CACHE = path.join(__dirname, '../../node_modules/.cache/ttytint-tests');
const compilerOptions = {
  module: 'commonjs',
  target: 'es2024',
  inlineSourceMap: true,
  noEmitHelpers: true,
};

// The compiler's helpers are given here, so that they count for no source's coverage.
globalThis.__importDefault = (module) => ('default' in module ? module : { default: module });
globalThis.__importStar = (module) => module;
globalThis.__exportStar = (module, exports) => Object.assign(exports, module);

/** The JavaScript of a source. */
function compiled(fileName) {
  const source = fs.readFileSync(fileName, 'utf8');
  const key = JSON.stringify([version, compilerOptions, fileName, source]);
  const cached = path.join(CACHE, createHash('sha1').update(key).digest('hex'));
  if (!fs.existsSync(cached)) {
    const draft = `${cached}.${process.pid}`;
    fs.mkdirSync(CACHE, { recursive: true });
    fs.writeFileSync(draft, require('typescript').transpileModule(source, { compilerOptions, fileName }).outputText);
    fs.renameSync(draft, cached);
  }
  return fs.readFileSync(cached, 'utf8');
}

require.extensions['.ts'] = (module, fileName) => module._compile(compiled(fileName), fileName);

module.exports = { compiled };
