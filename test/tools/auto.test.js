/** `ttytint/auto` in a whole program, with the packages that write strings for it. */
const t = require('tap');
const { Project } = require('../helpers/project');

const PACKAGES = ['winston', 'consola', 'debug', 'commander', 'ink', 'react', '@inquirer/input', 'chalk'];

const project = new Project(
  t,
  {
    'app.mjs': `import 'ttytint/auto';
    import input from '@inquirer/input';
    import { Command } from 'commander';
    import { createConsola } from 'consola';
    import debug from 'debug';
    import { render, Text } from 'ink';
    import { createElement } from 'react';
    import { ansi } from 'ttytint';
    import winston from 'winston';

    const say = (name) => \`\${ansi(name).red} ok\`;
    const transports = [new winston.transports.Console({ stderrLevels: ['error'] })];
    const logger = winston.createLogger({ format: winston.format.simple(), transports });
    logger.info(say('winston-out'));
    logger.error(say('winston-err'));
    createConsola({ fancy: false }).log(ansi('consola-out').red, 'ok');
    createConsola({ fancy: false }).warn(say('consola-err'));
    debug.enable('app');
    debug('app')('%s ok', ansi('debug-err').red);
    const app = render(createElement(Text, null, say('ink-out')));
    app.unmount();
    await input({ message: say('inquirer-out') });
    new Command().error(say('commander-err'));`,
  },
  ['ttytint', ...PACKAGES],
);

const NAMES = {
  out: ['winston-out', 'consola-out', 'ink-out', 'inquirer-out'],
  err: ['winston-err', 'consola-err', 'debug-err', 'commander-err'],
};

for (const inFiles of [[], ['out'], ['err'], ['out', 'err']]) {
  t.test(`in a file: ${inFiles.join(' and ') || 'neither stream'}`, async (t) => {
    const redirections = inFiles.map((name) => `${name === 'out' ? 1 : 2}>${name}.log`).join(' ');
    const { screen, status } = await project.onTerminal(`(sleep 3; echo) | node app.mjs ${redirections}`);
    t.equal(status, 1);
    for (const [stream, names] of Object.entries(NAMES)) {
      const text = inFiles.includes(stream) ? project.read(`${stream}.log`) : screen.join('\n');
      if (inFiles.includes(stream)) t.notMatch(text, /\x1b\[[\d;]*m/);
      for (const name of names)
        t.match(text, inFiles.includes(stream) ? `${name} ok` : new RegExp(`fg=1[^|]*\\|${name}>`), name);
    }
  });
}
