const { fileFor } = require('./examples');

const COLUMNS = 64;

/** Runs an example on an emulated terminal, whose clock stands still, so the picture is the same each time. */
const DRAW = `
  import { capture, createTerminal } from 'ttytint/testing';
  const terminal = createTerminal({ columns: ${COLUMNS}, rows: 60 });
  await capture(() => import(process.argv[2]), { stdout: terminal, stderr: terminal });
  process.stdout.write(terminal.svg());`;

/** The SVG of what an example shows on a terminal. */
function pictureOf(project, { name, code }) {
  project.write(fileFor(code), code);
  project.write('picture.mjs', DRAW);
  const { stdout, stderr, status } = project.piped(`node picture.mjs ./${fileFor(code)}`);
  if (status !== 0) throw new Error(`${name}: ${stderr}`);
  return stdout;
}

module.exports = { pictureOf };
