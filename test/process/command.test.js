const t = require('tap');
const { version } = require('../../package.json');
const { Project } = require('../helpers/project');

const ORANGE = '\x1b[38;2;255;135;0mx\x1b[39m\n';
const project = new Project(t, { 'a.log': ORANGE, 'b.log': '\x1b]0;title\x07b\n' });
const bytesOf = (command, input) => project.piped(command, { input, encoding: 'buffer' }).stdout;

t.test('explain gives the level of each stream and why', async (t) => {
  t.strictSame(
    (await project.onTerminal('LANG=de_DE.ISO-8859-1 ttytint explain 2>/dev/null', { columns: 60 })).screen,
    [
      'stdout: level 2 (256 colours): the stream is a tty',
      'stderr: level 0 (plain): the stream is not a tty',
      'stdout: columns 60: the width of the tty',
      'stderr: columns unlimited: the stream is not a tty',
      'stdout: links on: colour is on',
      'stderr: links off: colour is off',
      'stdout: unicode off: LANG=de_DE.ISO-8859-1',
      'stderr: unicode off: LANG=de_DE.ISO-8859-1',
      'stdout: live on: the stream is a tty',
      'stderr: live off: the stream is not a tty',
    ],
  );
  const forced = {
    level: 3,
    reason: '--color=16m',
    columns: null,
    links: true,
    unicode: true,
    live: false,
    reasons: { links: 'colour is on', live: 'the stream is not a tty' },
  };
  t.has(JSON.parse(project.piped('ttytint explain --json --color=16m').stdout), { stdout: forced, stderr: forced });
});

t.test('strip and adapt filter files and standard input', async (t) => {
  t.equal(project.piped('echo c | ttytint strip a.log - b.log').stdout, 'x\nc\nb\n');
  t.equal(project.piped('ttytint adapt <a.log').stdout, 'x\n');
  t.equal(project.piped('ttytint adapt --color=16 a.log').stdout, '\x1b[33mx\x1b[39m\n');
  t.strictSame((await project.onTerminal('ttytint adapt a.log')).screen, ['<fg=208|x>']);
});

t.test('a sequence may arrive in pieces', async (t) => {
  const slowly = String.raw`printf 'a\033['; sleep 0.3; printf '3'; sleep 0.1; printf '1mb'`;
  t.equal(project.piped(`{ ${slowly}; } | ttytint strip`).stdout, 'ab');
});

t.test('all other bytes pass unchanged', async (t) => {
  for (const text of [
    'caf\xe9 \x9b31m\r\n',
    '\xef\xbb\xbf\xe2\x80\x9d\xf0\x9f\x98\x9b',
    '\xc3\x28\xff\x00\xc2',
    '\xff',
    '',
  ]) {
    const input = Buffer.from(text.replace(/^.{3}/, '$&\x1b[1m'), 'latin1');
    t.equal(bytesOf('ttytint strip', input).toString('latin1'), text);
  }
});

t.test('UTF-16 with a byte order mark comes out as UTF-8 without one', async (t) => {
  const littleEndian = Buffer.from('\ufeff\x1b[31m日本🚀\x1b[0m\r\n', 'utf16le');
  for (const input of [littleEndian, Buffer.from(littleEndian).swap16()]) {
    t.strictSame(bytesOf('ttytint strip', input), Buffer.from('日本🚀\r\n'));
  }
});

t.test('printf prints markup, and its arguments are data', async (t) => {
  const printf = String.raw`ttytint printf '{red.bold %s} %d%%\n' '{blue %s}\n' 07 -h`;
  t.equal(project.piped(printf).stdout, '{blue %s}\\n 7%\n -h');
  t.strictSame((await project.onTerminal(printf)).screen, ['<fg=1 bold|{blue %s}\\n> 7%', ' -h']);
  t.equal(project.piped("ttytint printf '{red %s}%s' --color -- --no-color").stdout, '\x1b[31m--no-color\x1b[39m%s');
});

t.test('--help and --version', async (t) => {
  t.match(project.piped('ttytint --help'), { status: 0, stdout: /^Usage: ttytint/ });
  t.equal(project.piped('ttytint --version').stdout, `${version}\n`);
});

t.test('a usage error exits 2 with one line', async (t) => {
  for (const [args, problem] of [
    ['', 'no command given'],
    ['strp', 'unknown command "strp"; did you mean "strip"?'],
    ['strip --fast', 'unknown option "--fast"'],
    ['strip --json', 'strip has no option --json'],
    ['adapt --color=pink', 'unknown value in "--color=pink"; use always, auto, never, 16, 256 or 16m'],
    ['printf', 'printf needs the markup to print'],
    ["printf '{rde x}'", 'Markup at line 1, column 1: Unknown style "rde"; did you mean "red"?'],
    ['demo now', 'demo takes no arguments, but got "now"'],
  ]) {
    const stderr = `ttytint: ${problem} (see ttytint --help)\n`;
    t.strictSame(project.piped(`ttytint ${args}`), { stdout: '', stderr, status: 2 });
  }
});

t.test('an unreadable file exits 1 with one line, and the others are still read', async (t) => {
  t.strictSame(project.piped('ttytint strip missing.log b.log'), {
    stdout: 'b\n',
    stderr: 'ttytint: cannot read missing.log: no such file or directory\n',
    status: 1,
  });
  t.match(project.piped('ttytint strip <.'), {
    stderr: /^ttytint: cannot read standard input: .*directory\n$/,
    status: 1,
  });
});

t.test('a reader that leaves early is no failure, but a full disk is', async (t) => {
  project.write('long.log', ORANGE.repeat(200_000));
  t.strictSame(project.piped('ttytint strip long.log | head -1'), { stdout: 'x\n', stderr: '', status: 0 });
  if (process.platform !== 'linux') return;
  t.match(project.piped('ttytint strip a.log >/dev/full'), {
    stderr: /^ttytint: cannot write: no space.*\n$/,
    status: 1,
  });
});

t.test('replay gives what stayed, lowered for stdout, in the encodings of strip', async (t) => {
  const input = 'get 10%\rget 99%\r\x1b[K\x1b[38;5;196mdoné\x1b[m\r\n';
  t.equal(project.piped('ttytint replay', { input }).stdout, 'doné\n');
  t.equal(project.piped('ttytint replay --color=16', { input }).stdout, '\x1b[91mdoné\x1b[39m\n');
  t.strictSame(bytesOf('ttytint replay', Buffer.from(`\ufeff${input}`, 'utf16le')), Buffer.from('doné\n'));
  t.strictSame(bytesOf('ttytint replay', Buffer.from(input, 'latin1')), Buffer.from('doné\n', 'latin1'));
  t.match(project.piped('ttytint replay missing.log a.log'), { stdout: 'x\n', stderr: 'missing.log', status: 1 });
});

t.test('html replays, and writes a page or a fragment whatever the colour flags say', async (t) => {
  const input = Buffer.from('\xef\xbb\xbfold\r\x1b[1m<\xe9\x81\x1b[m\n', 'latin1');
  t.equal(
    project.piped('ttytint html --fragment --no-color', { input }).stdout,
    '<pre class="ttytint">\n<span style="font-weight:bold">&lt;é\ufffd</span>\n</pre>\n',
  );
  t.match(
    project.piped('ttytint html --classes a.log').stdout,
    /^<!doctype html>.*<title>a\.log<.*\.tt-bold\{.*x<\/span>\n<\/pre>\n<\/body>\n<\/html>\n$/s,
  );
  t.match(project.piped('ttytint strip --fragment'), { stderr: 'strip has no option --fragment', status: 2 });
});
