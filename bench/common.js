const { execFileSync } = require('node:child_process');
const { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { packageName } = require('./released');

const ROOT = path.join(__dirname, '..');

// The rows load ttytint by name, as they do its peers.
const LINK = path.join(__dirname, 'node_modules/ttytint');
if (!existsSync(LINK)) symlinkSync(ROOT, LINK, 'junction');

const CORE = path.join(__dirname, 'node_modules/ttytint-core');

/** Packs ttytint-core, and unpacks it beside the peers. */
function installCore() {
  rmSync(CORE, { recursive: true, force: true });
  mkdirSync(CORE);
  execFileSync(process.execPath, [path.join(ROOT, 'scripts/pack-core.js'), CORE]);
  execFileSync('sh', ['-c', 'tar xzf *.tgz --strip-components=1 && rm *.tgz'], { cwd: CORE });
}

/** Every library sees a truecolor terminal. */
const ENVIRONMENT = { PATH: process.env.PATH, FORCE_COLOR: '3', COLORTERM: 'truecolor', TERM: 'xterm-256color' };

const INPUT_COUNT = 1024;
const WORDS = ['build', 'src/index.ts', 'ok', 'warning', 'connection', 'GET', '/api/users', 'retry', 'done', 'cache'];

/** Varying inputs, made ahead of the clock. A side picks one with the number of its call. `count` is a power of two. */
function inputs(make, count = INPUT_COUNT) {
  const made = Array.from({ length: count }, (_, index) => make(index));
  // As if read from a file: flat, and unknown to the compiler.
  const list = JSON.parse(JSON.stringify(made));
  return (call) => list[call & (count - 1)];
}

const word = (index) => WORDS[index % WORDS.length];

function median(values) {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

let scratch;

/** A folder in which ttytint is installed beside its peers. It goes when the run ends. */
function scratchFolder() {
  if (scratch) return scratch;
  scratch = mkdtempSync(path.join(os.tmpdir(), 'ttytint-bench-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const installed = path.join(scratch, 'node_modules');
  cpSync(path.join(__dirname, 'node_modules'), installed, { recursive: true, filter: (file) => file !== LINK });
  for (const name of ['dist', 'package.json'])
    cpSync(path.join(ROOT, name), path.join(installed, 'ttytint', name), { recursive: true });
  return scratch;
}

/** Runs `source` in a new process and returns what it writes to descriptor 3. */
function runProgram(source, nodeOptions = []) {
  const file = path.join(scratchFolder(), 'program.js');
  const report = 'const report = (value) => require("node:fs").writeSync(3, String(value));';
  writeFileSync(file, `${report}\n${source.replaceAll(/(?<=require\(')ttytint(?!-core)/g, packageName())}`);
  const command = `"${process.execPath}" ${nodeOptions.join(' ')} "${file}" 3>&1 >"${file}.out"`;
  return execFileSync('sh', ['-c', command], { env: ENVIRONMENT, encoding: 'utf8' });
}

/** The nanoseconds that `source` takes in a new process. */
function timeInside(source) {
  return Number(
    runProgram(`const start = process.hrtime.bigint(); ${source} report(process.hrtime.bigint() - start);`),
  );
}

/** The live heap after a tenth of the calls of `step`, and after all of them. */
function heapGrowth(setUp, step, calls) {
  return runProgram(
    `${setUp}
    const heap = () => { gc(); return (process.memoryUsage().heapUsed / 1e6).toFixed(1); };
    let early;
    for (let call = 0; call < ${calls}; call++) {
      ${step};
      if (call === ${calls / 10}) early = heap();
    }
    report('heap ' + early + ' MB after a tenth, ' + heap() + ' MB at the end');`,
    ['--expose-gc'],
  );
}

/** Replaces the write of stdout with one that reads the text and keeps it as the call's result. */
function stubStdout() {
  const stub = { text: '' };
  process.stdout.write = (text) => {
    stub.text = text;
    return true;
  };
  return stub;
}

module.exports = {
  ROOT,
  CORE,
  installCore,
  ENVIRONMENT,
  inputs,
  word,
  median,
  scratchFolder,
  runProgram,
  timeInside,
  heapGrowth,
  stubStdout,
};
