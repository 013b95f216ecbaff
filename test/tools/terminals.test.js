/** The question for the background, in real terminals. */
const t = require('tap');
const { Project } = require('../helpers/project');

const project = new Project(t, {
  'ask.mjs': `import { writeFileSync } from 'node:fs'; import { detectBackground } from 'ttytint/theme';
    writeFileSync('answer', String(await detectBackground()));`,
  'tmux.conf': 'set -g window-style bg=#ffffff',
});

t.test('xterm on white and on black', async (t) => {
  const ask = (color) => `xterm -bg ${color} -e node ask.mjs; cat answer`;
  t.equal(project.piped(`xvfb-run -a sh -c '${ask('white')}; ${ask('black')}'`).stdout, 'lightdark');
});

t.test('tmux', async (t) => {
  await project.onTerminal('rm -f answer; tmux -S socket -f tmux.conf new-session "node ask.mjs"');
  t.equal(project.read('answer'), 'light');
});
