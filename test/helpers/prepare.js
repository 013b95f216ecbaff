/** Readies a fresh clone for its first run: builds tap with the plugins of .taprc, and meanwhile compiles the sources. */
const { spawn } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { compiled } = require('./typescript');

// tap would do this itself, but its first run would still have the loaders that .taprc takes out.
spawn('tap build', { shell: true, stdio: 'inherit' }).on('exit', (status) => (process.exitCode = status ?? 1));

// Left to the test files, several would compile the same source at once, and under coverage.
for (const folder of ['lib', 'bin'].map((name) => path.join(__dirname, '../..', name)))
  for (const file of fs.readdirSync(folder, { recursive: true }))
    if (/(?<!\.d)\.ts$/.test(file)) compiled(path.join(folder, file));
