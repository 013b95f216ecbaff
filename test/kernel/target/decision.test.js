const t = require('tap');
const { decide } = require('../../../lib/kernel/target/decision.ts');
const { DEFAULT_FLAGS, readFlags } = require('../../../lib/kernel/target/flags.ts');

const words = (text) => text.split(' ').filter(Boolean);

/** `line` is a command line with its variables: `NO_COLOR=1 --color`. */
function decisionFor(line, isTerminal, platform = 'linux', release = '6.1.0') {
  const env = Object.fromEntries(words(line).flatMap((word) => (/^[A-Z]/.test(word) ? [word.split('=')] : [])));
  return decide(readFlags(words(line), DEFAULT_FLAGS), isTerminal, { env, platform, release: () => release });
}

t.test('the first row that applies wins', async (t) => {
  for (const [line, onTerminal, inPipe, reason] of [
    ['FORCE_COLOR=3 --no-color', 0, 0, '--no-color'],
    ['FORCE_COLOR=0 NO_COLOR=1 --color', 1, 1, '--color'],
    ['FORCE_COLOR=0 CLICOLOR_FORCE=1', 0, 0, 'FORCE_COLOR=0'],
    ['FORCE_COLOR=false', 0, 0, 'FORCE_COLOR=false'],
    ['FORCE_COLOR=yes NO_COLOR=1 TERM=dumb', 1, 1, 'FORCE_COLOR=yes'],
    ['NO_COLOR=0 CLICOLOR_FORCE=1', 0, 0, 'NO_COLOR is set'],
    ['NODE_DISABLE_COLORS=1', 0, 0, 'NODE_DISABLE_COLORS is set'],
    ['CLICOLOR_FORCE=1 CLICOLOR=0', 1, 1, 'CLICOLOR_FORCE=1'],
    ['TERM=dumb', 0, 0, 'TERM=dumb'],
    ['TERM=vt52', 0, 0, 'TERM=vt52'],
    ['TERM=unknown', 0, 0, 'TERM=unknown'],
    ['TERM=xterm-mono', 0, 0, 'TERM=xterm-mono'],
    ['CLICOLOR=0', 0, 0, 'CLICOLOR=0'],
    ['CLICOLOR_FORCE=0 FORCE_COLOR= NO_COLOR= CI=true', 1, 0, 'the stream is a tty'],
    ['--color=pink', 1, 0, 'the stream is a tty; ignored --color=pink: unknown value'],
  ]) {
    t.strictSame(decisionFor(line, true), { level: onTerminal, reason }, line);
    t.equal(decisionFor(line, false).level, inPipe, `${line} in a pipe`);
  }
  t.equal(decisionFor('', false).reason, 'the stream is not a tty');
});

t.test('the depth comes from the flag, then FORCE_COLOR, then the terminal', async (t) => {
  const lines = {
    1: ['FORCE_COLOR=3 --color=16', 'FORCE_COLOR=1 COLORTERM=truecolor', 'TERM=xterm', 'FORCE_COLOR=9'],
    2: [
      '--color=256',
      'FORCE_COLOR=2',
      'TERM=screen-256color',
      'TERM_PROGRAM=Apple_Terminal',
      'TERM_PROGRAM=iTerm.app',
      'TERM=nsterm',
      'TERM=screen COLORTERM=truecolor',
      'TERM=xterm-256color STY=1.pts TERM_PROGRAM=vscode',
      'TERM=screen STY=1.pts TMUX=/s COLORTERM=truecolor',
    ],
    3: [
      ...['--color=16M', '--color=truecolor', '--color=full', 'FORCE_COLOR=3', 'COLORTERM=24bit', 'TERM=xterm-kitty'],
      ...['TERM=foot', 'TERM=foot-extra', 'TERM=contour', 'TERM=rio', 'TERM=mintty', 'STY=1.pts --color=16m'],
      ...['TERM=screen TMUX=/s COLORTERM=truecolor', 'TERM=screen TERM_PROGRAM=tmux COLORTERM=truecolor'],
      ...['TERM_PROGRAM=vscode', 'TERM_PROGRAM=iTerm.app TERM_PROGRAM_VERSION=3.5'],
    ],
  };
  for (const [level, group] of Object.entries(lines)) {
    for (const line of group) t.equal(decisionFor(line, true).level, Number(level), line);
  }
});

t.test('on Windows the build gives the depth', async (t) => {
  const levels = { '6.3.9600': 1, '10.0.10240': 1, '10.0.10586': 2, '10.0.14931': 3, '10.0.22631': 3, '11.0.1': 3 };
  for (const [release, level] of Object.entries(levels)) t.equal(decisionFor('', true, 'win32', release).level, level);
  t.equal(decisionFor('', false, 'win32', '10.0.22631').level, 0);
});

t.test('flags', async (t) => {
  const lines = {
    always: [
      '--color',
      '--color always',
      '--color file.txt',
      '--color=YES',
      '--color=force',
      '--no-color --color=true',
    ],
    never: [
      '--no-color',
      '--color never',
      '--color=None',
      '--color=false',
      '--color --color=no',
      '--no-color -- --color',
    ],
    auto: ['', '--color auto', '--color --color=if-tty', '--color=tty', '--colorize', '-- --color', '--color=', '-c'],
  };
  for (const [mode, group] of Object.entries(lines)) {
    for (const line of group) t.equal(readFlags(words(line), DEFAULT_FLAGS).mode, mode, line);
  }
});

t.test('renamed flags also count in clusters, and one left out is not parsed', async (t) => {
  const modeOf = (line, names = { always: '-c', never: '-C' }) => readFlags(words(line), names).mode;
  t.strictSame(
    ['-vc', '-cvC', '-c never', '--color', '--vc'].map((line) => modeOf(line)),
    ['always', 'never', 'always', 'auto', 'auto'],
  );
  t.equal(modeOf('--color=always', { never: '-C' }), 'auto');
});
