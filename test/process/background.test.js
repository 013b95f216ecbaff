const t = require('tap');
const { Project } = require('../helpers/project');

const project = new Project(t, {
  'no-proc.js': `const fs = require('fs');
    for (const name of ['readFileSync', 'existsSync']) {
      const original = fs[name];
      fs[name] = (path, ...rest) => original(String(path).startsWith('/proc/') ? '/missing' : path, ...rest);
    }`,
  'ask.mjs': `import { detectBackground } from 'ttytint/theme';
    console.log(String(await detectBackground({ timeout: 400 })));
    if (process.argv[2]) for await (const keys of process.stdin) { console.log('read', String(keys).trim()); break; }`,
});
const WHITE = '\x1b]11;rgb:ffff/ffff/ffff\x1b\\';
const DA1 = '\x1b[?62;4c';

/** Runs a command on a pty that sends `pieces`, one by one, when it is asked. */
async function answering(pieces, command = 'node ask.mjs') {
  let isAsked = false;
  const { screen } = await project.onTerminal(
    `trap : INT; before=$(stty -g); ${command}; echo status $?; [ $before = $(stty -g) ] || echo changed`,
    {
      onData(bytes, pty) {
        if (isAsked || !bytes.includes('\x1b[c')) return;
        isAsked = true;
        for (const [index, piece] of pieces.entries()) setTimeout(() => pty.write(piece), 15 * index);
      },
    },
  );
  return { isAsked, screen };
}

t.test('ptys that answer, answer in pieces, answer only DA1, and stay mute', async (t) => {
  for (const [pieces, background] of [
    [[WHITE + DA1], 'light'],
    [['\x1b', ']11;rgb:1c1c/1c', '1c/1c1c\x07\x1b[?6', '2c'], 'dark'],
    [[DA1], 'undefined'],
    [[], 'undefined'],
  ])
    t.strictSame(await answering(pieces), { isAsked: true, screen: [background, 'status 0'] });
});

t.test('keys go back to stdin and keep no process alive, and Ctrl-C interrupts', async (t) => {
  t.strictSame((await answering(['y', WHITE, `es\r${DA1}`], 'node ask.mjs read')).screen, [
    'light',
    'read yes',
    'status 0',
  ]);
  t.strictSame((await answering([`y${WHITE}${DA1}`])).screen, ['light', 'status 0']);
  t.strictSame((await answering(['\x03', WHITE + DA1])).screen.filter(Boolean), ['status 130']);
});

t.test('nothing asks in a pipe, in the background, or unless it is told to', async (t) => {
  for (const command of [
    'node ask.mjs 2>&1 | cat',
    'set -m; node ask.mjs & set +m; wait',
    'set -m; node -r ./no-proc.js ask.mjs & set +m; wait',
    'ttytint explain; ttytint demo',
  ])
    t.notOk((await answering([WHITE + DA1], command)).isAsked, command);
  t.ok(
    (await answering([WHITE + DA1], 'ttytint explain --ask')).screen.includes(
      "stdout: background light: the terminal's answer",
    ),
  );
});

t.test('ttytint explain reports a bad entry of TTYTINT_THEME', async (t) => {
  t.match(
    project.piped('TTYTINT_THEME=error=rde ttytint explain').stdout,
    'TTYTINT_THEME: ignored error=rde: Unknown style',
  );
  t.match(JSON.parse(project.piped('TTYTINT_THEME=x ttytint explain --json').stdout), { ignoredInTheme: [/^x: /] });
});
