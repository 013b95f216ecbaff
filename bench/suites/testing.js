const { execFileSync } = require('node:child_process');
const { inputs, word } = require('../common');

const outputs = () =>
  inputs(
    (index) =>
      Array.from(
        { length: 1000 },
        (_, at) => `\x1b[3${at % 8}m${word(at + index)}\x1b[39m line ${at} of \x1b[1m${word(at)}\x1b[22m\n`,
      ),
    8,
  );

/** A small command, which is a test's `main` on one side and a script on the other. */
function greet() {
  const { ansi } = require('ttytint')();
  const { Command } = require('commander');
  const action = (name) => console.log('Hello, %s', ansi(name).green);
  new Command('greet').argument('<name>').option('--no-color').action(action).parse();
}

/** Redraws one row of a full screen `count` times, and reads the screen after each. */
const watching = (count) => () => {
  const lines = outputs();
  const { createTerminal } = require('ttytint/testing');
  return (call) => {
    const terminal = createTerminal();
    terminal.write(lines(call).slice(0, 20).join(''));
    let read = 0;
    for (let step = 0; step < count; step++) {
      terminal.write(`\r\x1b[2K${word(step)} \x1b[32m${step}\x1b[39m`);
      read += terminal.text().length;
    }
    return read;
  };
};

module.exports = [
  {
    name: 'testing: a run of a small commander program',
    target: 0.05,
    batch: 1,
    sides: {
      ttytint: () => async (call) =>
        (await require('ttytint/testing').run(greet, { args: [word(call)] })).stdout.output,
      'spawning it': () => (call) =>
        execFileSync(process.execPath, ['-e', `(${greet})()`, word(call)], { cwd: __dirname, encoding: 'utf8' }),
    },
  },
  {
    name: 'testing: text() after each of 4,000 writes',
    target: 6,
    batch: 1,
    rounds: 1,
    sides: { ttytint: watching(4000), '1,000 writes': watching(1000) },
  },
  {
    name: 'testing: make a terminal, write 1,000 styled lines and read its text',
    target: 0.33,
    batch: 1,
    sides: {
      ttytint() {
        const lines = outputs();
        const { createTerminal } = require('ttytint/testing');
        return (call) => {
          const terminal = createTerminal();
          for (const line of lines(call)) terminal.write(line);
          return terminal.text();
        };
      },
      '@xterm/headless'() {
        const lines = outputs();
        const { Terminal } = require('@xterm/headless');
        return async (call) => {
          const terminal = new Terminal({ cols: 80, rows: 24, convertEol: true, allowProposedApi: true });
          for (const line of lines(call)) terminal.write(line);
          await new Promise((resolve) => terminal.write('', resolve));
          const { active } = terminal.buffer;
          const rows = Array.from({ length: active.length }, (_, row) => active.getLine(row).translateToString(true));
          terminal.dispose();
          return rows.join('\n');
        };
      },
    },
  },
];
