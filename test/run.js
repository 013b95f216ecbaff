/**
 * Usage: node test/run.js [FILE...]. Runs each test file in a process of its own; with none, the unit tests.
 * tap's runner takes two seconds to start each file, which is more than most of them need.
 */
const { execFile } = require('node:child_process');
const { readdirSync } = require('node:fs');
const { availableParallelism } = require('node:os');
const path = require('node:path');

const NOT_UNIT_TESTS = ['process', 'runtimes', 'tools'];

function unitTests() {
  const folders = readdirSync(__dirname, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && !NOT_UNIT_TESTS.includes(entry.name),
  );
  return folders
    .flatMap(({ name }) =>
      readdirSync(path.join(__dirname, name), { recursive: true }).map((file) => path.join('test', name, file)),
    )
    .filter((file) => file.endsWith('.test.js'));
}

function run(file) {
  const args = ['--require', path.join(__dirname, 'helpers/typescript.js'), file];
  const options = { env: { ...process.env, TAP_TIMEOUT: '600' }, maxBuffer: 2 ** 28 };
  return new Promise((resolve) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) => {
      const [, passed, time] = /^# \{ total: \d+, pass: (\d+) \}\n# time=(\d+)/m.exec(stdout) ?? [];
      const isGood = !error && passed > 0;
      console.log(isGood ? `ok ${file}: ${passed} assertions, ${time} ms` : `${stdout}${stderr}not ok ${file}`);
      if (!isGood) process.exitCode = 1;
      resolve();
    });
  });
}

const waiting = process.argv.length > 2 ? process.argv.slice(2) : unitTests();
for (let job = 0; job < availableParallelism(); job++) {
  (async () => {
    while (waiting.length > 0) await run(waiting.shift());
  })();
}
