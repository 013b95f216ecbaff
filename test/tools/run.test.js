/** `run` on programs written with the usual packages, under each test runner. The oracle is the same program on a pty. */
const t = require('tap');
const { EXAMPLES } = require('../helpers/examples');
const { Project, installed } = require('../helpers/project');
const { keys, createTerminal } = require('../../dist/testing.js');

const PROGRAMS = `
import { spawn } from 'node:child_process';
import { styleText } from 'node:util';
import { confirm, input, select } from '@inquirer/prompts';
import { Command } from 'commander';
import { render, Text, useApp, useInput } from 'ink';
import pino from 'pino';
import { createElement, useState } from 'react';
import init, { ansi } from 'ttytint';

function Counter() {
  const [count, setCount] = useState(0);
  const { exit } = useApp();
  useInput((letter, key) => (letter === 'q' ? exit() : key.upArrow && setCount((count) => count + 1)));
  return createElement(Text, null, 'Count: ' + count);
}

export const programs = {
  pino() {
    pino(pino.transport({ target: 'pino/file', options: { destination: '/dev/null' } })).info('logged');
    spawn('true', { stdio: 'inherit' }).on('exit', () => console.log('Bye'));
  },
  commander() {
    init();
    const greet = async (name) => {
      await new Promise((resolve) => setTimeout(resolve, 5));
      console.log('Hello, %s', ansi(name).green, styleText('bold', '!'));
      process.exitCode = 3;
    };
    new Command('greet').argument('<name>').option('--no-color').action(greet).parse();
  },
  async inquirer() {
    const name = await input({ message: 'Name?' });
    const size = await select({ message: 'Size?', choices: ['small', 'large'] });
    console.log(name, size, await confirm({ message: 'Sure?' }));
  },
  async ink() {
    await render(createElement(Counter)).waitUntilExit();
    console.log('Bye');
  },
  async inkWithoutExit() {
    await render(createElement(Text, null, 'Once')).waitUntilExit();
    console.log('Bye');
  },
};`;

/** These import the streams by name. */
const IMPORTING = `
import { stdin, stdout } from 'node:process';
import { createInterface } from 'node:readline/promises';
import * as clack from '@clack/prompts';

export const programs = {
  async readline() {
    const rl = createInterface({ input: stdin, output: stdout });
    console.log('Hello,', await rl.question('Name? '));
    rl.close();
  },
  async clack() {
    clack.intro('Order');
    const name = await clack.text({ message: 'Name?' });
    if (clack.isCancel(name)) process.exit(2);
    clack.outro(name + (await clack.select({ message: 'Size?', options: [{ value: 'small' }, { value: 'large' }] })));
  },
};`;

const ask = [
  ['Name?', `Ada${keys.enter}`],
  ['large', keys.down + keys.enter],
];
/** Each step waits for a text and then types. */
const CASES = [
  { name: 'commander', args: ['Ada'], isStyled: true },
  { name: 'commander', args: ['Ada', '--no-color'], isStyled: true },
  { name: 'commander', args: ['--help'] },
  { name: 'commander', args: ['--wrong'] },
  { name: 'readline', steps: [['Name?', `Aa${keys.left}d${keys.enter}`]] },
  { name: 'inquirer', steps: [...ask, ['Sure?', `n${keys.enter}`]] },
  { name: 'clack', steps: ask },
  { name: 'clack', steps: [['Name?', keys.ctrlC]] },
  {
    name: 'ink',
    steps: [
      ['Count: 0', keys.up],
      ['Count: 1', keys.up],
      ['Count: 2', 'q'],
    ],
  },
  { name: 'ink', steps: [['Count: 0', keys.ctrlC]] },
  { name: 'inkWithoutExit' },
  { name: 'pino' },
];

const BODY = `
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createTerminal, run } from 'ttytint/testing';
import { programs } from './programs.mjs';
import './importing.mjs';

async function main(name) {
  if (programs[name]) return programs[name]();
  resetModules();
  return (await import('./importing.mjs')).programs[name]();
}

for (const { name, args, steps = [], isStyled, screen, status } of JSON.parse(readFileSync('cases.json', 'utf8')))
  test(name, async () => {
    const terminal = createTerminal();
    async function interact({ type }) {
      for (const [text, typed] of steps) {
        await terminal.waitFor(text);
        await type(typed);
      }
    }
    const { exitCode, error } = await run(() => main(name), { args, interact, stdout: terminal, stderr: terminal });
    assert.ifError(error);
    assert.equal(isStyled ? terminal.markup() : terminal.text(), screen);
    assert.equal(exitCode, status);
  });

test('a crash in a timer', async () => {
  const { exitCode, error } = await run(() => setTimeout(() => Promise.reject(new Error('late'))));
  assert.equal([exitCode, error.message].join(), '1,late');
});`;

const project = new Project(
  t,
  {
    'package.json': '{}',
    'programs.mjs': PROGRAMS,
    'importing.mjs': IMPORTING,
    'main.mjs': `import * as one from './programs.mjs'; import * as other from './importing.mjs';
      await { ...one.programs, ...other.programs }[process.env.PROGRAM]();`,
    'node.mjs': `import { test } from 'node:test'; const resetModules = () => {}; ${BODY}`,
    'tap.mjs': `import { test } from 'tap'; const resetModules = () => {}; ${BODY}`,
    // Jest copies the exports of node:process once for each time that it loads its modules.
    'jest.test.mjs': `import { jest } from '@jest/globals'; const { resetModules } = jest; ${BODY}`,
    'vitest.spec.mjs': `import { test } from 'vitest'; const resetModules = () => {}; ${BODY}`,
  },
  ['tap', 'vitest', 'commander', '@inquirer/prompts', '@clack/prompts', 'ink', 'react', 'pino'],
).copyPackage();

/** What a case leaves on a real terminal. */
async function onPty({ name, args = [], steps = [], isStyled }) {
  const left = [...steps];
  const onData = (bytes, child) => {
    if (left.length === 0 || !bytes.includes(left[0][0])) return;
    const typed = left.shift()[1];
    // A prompt may show just before it reads keys, and takes several at once for a paste.
    for (const [index, key] of typed.match(/\x1b\[.|./gs).entries())
      setTimeout(() => child.write(key), 200 + 50 * index);
  };
  const { bytes, screen, status } = await project.onTerminal(`PROGRAM=${name} node main.mjs ${args.join(' ')}`, {
    onData,
  });
  if (!isStyled)
    return { screen: screen.map((row) => row.replace(/<[^|<>]*\|([^>]*)>/g, '$1').trimEnd()).join('\n'), status };
  const terminal = createTerminal();
  terminal.write(bytes);
  return { screen: terminal.markup(), status };
}

t.setTimeout(900_000);
t.before(async () => {
  const cases = [];
  for (const one of CASES) cases.push({ ...one, ...(await onPty(one)) });
  project.write('cases.json', JSON.stringify(cases));
});

const count = CASES.length + 1;
const COMMANDS = {
  'node:test': ['node --test node.mjs', `pass ${count}`],
  tap: ['node tap.mjs', `ok ${count} - a crash`],
  Jest: [`node --experimental-vm-modules ${installed('.bin/jest')} --testRegex jest.test.mjs`, `${count} passed`],
  Vitest: [`${installed('.bin/vitest')} run vitest.spec`, `${count} passed`],
};

for (const [runner, [command, stdout]] of Object.entries(COMMANDS))
  t.test(runner, async (t) => {
    for (const env of ['', 'NO_COLOR=1', 'FORCE_COLOR=1'])
      t.match(project.piped(`${env} ${command} 2>&1 | cat`), { stdout, status: 0 }, env);
  });

t.test("the manual's recipe for Ink hides the marks that are still open", async (t) => {
  const recipe = EXAMPLES.find(({ language }) => language === 'jsx').code;
  const source = `import { render as show, Text, useStdout } from 'ink'; import React from 'react';
    import { render } from 'ttytint'; import { markdown } from 'ttytint/markdown'; import { run } from 'ttytint/testing';
    ${recipe}
    const { stdout } = await run(() => show(<Answer text="- a **bol" />).unmount(), { stdout: {} });
    console.log(stdout.markup());`;
  project.write('answer.mjs', require('esbuild').transformSync(source, { loader: 'jsx' }).code);
  t.equal(project.piped('node answer.mjs').stdout, '• a {bold bol}\n');
});
