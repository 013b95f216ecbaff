/** Runs one program on a narrow pty and into a file, and saves the two side by side as docs/picture.svg. */
const { execFileSync } = require('node:child_process');
const { writeFileSync } = require('node:fs');
const path = require('node:path');
const pty = require('@lydell/node-pty');
const { emulate } = require('../../test/helpers/screen');
const { drawPanels } = require('./svg');

const PROGRAM = path.join(__dirname, 'program.mjs');
const env = { TERM: 'xterm-256color' };
const TERMINAL_COLUMNS = 42;

function halfwayOnTerminal() {
  const child = pty.spawn(process.execPath, [PROGRAM], { cols: TERMINAL_COLUMNS, env });
  let bytes = '';
  return new Promise((resolve, reject) => {
    child.onData((data) => {
      bytes += data;
      if (data.includes('75%') && data.includes('✔')) resolve(bytes);
    });
    child.onExit(() => reject(new Error(`The program never showed its tasks halfway:\n${bytes}`)));
  });
}

async function draw() {
  const terminal = await emulate(await halfwayOnTerminal(), { columns: TERMINAL_COLUMNS });
  const intoFile = 'log=$(mktemp); "$0" "$1" >"$log" 2>&1; cat "$log"; rm "$log"';
  const log = execFileSync('sh', ['-c', intoFile, process.execPath, PROGRAM], { env, encoding: 'utf8' });
  const file = await emulate(log, { columns: Math.max(...log.split('\n').map(({ length }) => length)) });
  const panels = [
    { title: '$ app', terminal },
    { title: '$ app >app.log 2>&1; cat app.log', terminal: file },
  ];
  writeFileSync(path.join(__dirname, '../../docs/picture.svg'), drawPanels(panels));
}

draw();
