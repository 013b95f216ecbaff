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

module.exports = [
  {
    name: 'testing: make a terminal, write 1,000 styled lines and read its text',
    target: 0.33,
    batch: 1,
    isNew: true,
    sides: {
      ttytint() {
        const [lines, { createTerminal }] = [outputs(), require('ttytint/testing')];
        return (call) => {
          const terminal = createTerminal();
          for (const line of lines(call)) terminal.write(line);
          return terminal.text();
        };
      },
      '@xterm/headless'() {
        const [lines, { Terminal }] = [outputs(), require('@xterm/headless')];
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
