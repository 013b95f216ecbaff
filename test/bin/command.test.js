const t = require('tap');
const { strip } = require('../../lib/index.ts');
const { width } = require('../../lib/layout/index.ts');
const { replay } = require('../../lib/replay/index.ts');
const { version } = require('../../package.json');
const { FULL_ONLY } = require('../helpers/full');
const { Project } = require('../helpers/project');

const ORANGE = '\x1b[38;2;255;135;0mx\x1b[39m\n';
const project = new Project(t, { 'a.log': ORANGE, 'b.log': '\x1b]0;title\x07b\n' }).useCommandSources();
const bytesOf = (command, input) => project.piped(command, { input, encoding: 'buffer' }).stdout;

t.test('explain gives the level of each stream and why', async (t) => {
  t.strictSame(
    (await project.onTerminal('LANG=de_DE.ISO-8859-1 ttytint explain 2>/dev/null', { columns: 60 })).screen,
    [
      'stdout: level 2 (256 colours): the stream is a tty',
      'stderr: level 0 (plain): the stream is not a tty',
      'stdout: columns 60: the width of the tty',
      'stderr: columns unlimited: the stream is not a tty',
      'stdout: links on: a guess, so addresses show too',
      'stderr: links off: colour is off',
      'stdout: unicode off: LANG=de_DE.ISO-8859-1',
      'stderr: unicode off: LANG=de_DE.ISO-8859-1',
      'stdout: live on: the stream is a tty',
      'stderr: live off: the stream is not a tty',
      'stdout: background unknown: nothing tells',
      'stderr: background unknown: nothing tells',
    ],
  );
  const forced = {
    level: 3,
    reason: '--color=16m',
    columns: null,
    links: true,
    unicode: true,
    live: false,
    reasons: { links: 'a guess, so addresses show too', live: 'the stream is not a tty' },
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
    ['demo now', 'demo takes "colors" or nothing, but got "now"'],
    ['explain now', 'explain takes no arguments, but got "now"'],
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

t.test('a recording of asciinema and a gzip file are read as the output that they hold', async (t) => {
  const events =
    '[0.1,"o","é 10%"]\n# a comment\n[0.2,"z",{}]\n[0.3,"r","4x9"]\n[0.4,"o","\\r\\u001b[Kabcdef\\rE\\r\\n"]\n';
  for (const header of ['{"version":2,"width":80,"height":24}', '{"version":3,"term":{"cols":80,"rows":24}}']) {
    project.write('a.cast', `${header}\n${events}`);
    t.equal(project.piped('ttytint replay a.cast; gzip <a.cast | ttytint replay').stdout, 'abcdEf\nabcdEf\n');
  }
  t.equal(project.piped('ttytint strip a.cast').stdout, 'é 10%\rabcdef\rE\r\n');
  t.strictSame(project.piped("{ cat a.cast; echo '[0.5,\"o'; } | ttytint replay"), {
    stdout: 'abcdEf\n',
    stderr: 'ttytint: cannot read standard input: line 7 is no asciicast event\n',
    status: 1,
  });
  t.match(project.piped('seq 99999 | gzip | head -c 99999 >cut.gz; ttytint replay cut.gz'), {
    stdout: /^1\n2\n/,
    stderr: 'gzip data is damaged',
    status: 1,
  });
  t.equal(project.piped('echo \'{"version":2}\' | ttytint replay').stdout, '{"version":2}\n');
});

t.test('another binary or compressed format is refused by name', async (t) => {
  for (const [make, name] of [
    ['xz <a.log', 'compressed with xz'],
    ['tar cz a.log', 'a tar archive'],
    ['head -c 999 /bin/sh', 'an ELF program'],
    ['seq 9999 | gzip | tail -c 3000', 'binary data'],
  ]) {
    const stderr = `ttytint: cannot read data: it is ${name}, and not terminal output\n`;
    t.strictSame(project.piped(`${make} >data; ttytint replay data`), { stdout: '', stderr, status: 1 });
  }
  t.match(project.piped('ttytint html data'), { stderr: 'binary data', status: 1 });
});

t.test('encodings are recognised or named, and a guess is told once', async (t) => {
  const html = (input, options = '') => project.piped(`ttytint html --fragment ${options}`, { input });
  const quoted = html(Buffer.from('\x93a\x94 \x80\n', 'latin1'));
  t.match(quoted, { stdout: '“a” €\n', stderr: /^ttytint: [^\n]*windows-1252[^\n]*--encoding\n$/, status: 0 });
  t.match(html(Buffer.from('\x93a\x94', 'latin1'), '--encoding cp1252'), { stdout: '“a”', stderr: /^$/ });
  t.match(html(Buffer.from('d6d0cec4', 'hex'), '--encoding=gbk'), { stdout: '中文', stderr: /^$/ });
  const unmarked = Buffer.from('\x1b[32mok 日本\x1b[0m\r\n', 'utf16le');
  for (const input of [unmarked, Buffer.from(unmarked).swap16()])
    t.equal(project.piped('ttytint replay', { input }).stdout, 'ok 日本\n');
  for (const [option, problem] of [
    ['--encoding klingon', '--encoding needs the name of an encoding, such as gbk, not "klingon"'],
    ['--columns', '--columns needs a whole number from 1'],
    ['--timestamps=no', '--timestamps needs keep or drop, not "no"'],
    ['--follow=1', '--follow takes no value'],
  ])
    t.match(project.piped(`ttytint replay ${option}`), { stderr: `ttytint: ${problem} (see`, status: 2 });
});

t.test('replay takes a size and drops timestamps, and with --follow keeps up with its input', async (t) => {
  const input = '2026-01-01T00:00:00.1234567Z abcdef\rE\n';
  t.equal(project.piped('ttytint replay --columns 4 --rows=9 --timestamps drop', { input }).stdout, 'abcdEf\n');
  const source = String.raw`printf '1%%\r9%%\nnext'; for turn in $(seq 200); do [ -s out ] && break; sleep 0.05; done; cp out seen`;
  project.piped(`{ ${source}; } | ttytint replay --follow >out`);
  t.strictSame([project.read('seen'), project.read('out')], ['9%\n', '9%\nnext']);
});

t.test('a real recording of bash keeps the output above a long command that was recalled', async (t) => {
  const long = 'x'.repeat(100);
  const keys = ['echo first\r', `echo ${long}\r`, '\x1b[A', '\x1b[A', '\r', 'exit\r'];
  let typing;
  await project.onTerminal('script -q -c \'PS1="$ " bash --norc -i\' session', {
    onData(_, pty) {
      typing ??= setInterval(() => (keys.length > 0 ? pty.write(keys.shift()) : clearInterval(typing)), 150);
    },
  });
  t.match(
    project.piped('ttytint replay session').stdout,
    `$ echo first\nfirst\n$ echo ${long}\n${long}\n$ echo first\nfirst\n$ exit\n`,
  );
});

t.test('a long file, most of whose lines take the short cut, gives what it does through strings', async (t) => {
  const lineOf = (index) =>
    index % 30_000 === 9999
      ? 'old\r\x1b[2A\x1b[1mnew'
      : `\x1b[3${index % 8}m<é ${index}>${index % 3 ? '\x1b[m' : ''} ${'x'.repeat(60)}`;
  project.write('many.log', Array.from({ length: 60_000 }, (_, index) => lineOf(index)).join('\n'));
  for (const command of ['strip', 'replay', 'html --fragment'])
    t.equal(
      project.piped(`cmp <(ttytint ${command} many.log) <(ttytint ${command} --encoding utf8 many.log)`).status,
      0,
      command,
    );
});

t.test('the demo is coloured on a terminal and clean in a file', FULL_ONLY, async (t) => {
  t.match((await project.onTerminal('ttytint demo')).screen.join('\n'), '<fg=2|✔>');
  t.notMatch(project.piped('ttytint demo').stdout, '\x1b');
});

t.test('less usual ways to give options and input', async (t) => {
  t.equal(project.piped('ttytint --color never adapt a.log').stdout, 'x\n');
  t.equal(project.piped('ttytint strip <(cat a.log)').stdout, 'x\n');
  t.match(project.piped('ttytint html <a.log').stdout, '<title>Output</title>');
  t.match(project.piped('ttytint explain --ask').stdout, 'background unknown');
  t.match(JSON.parse(project.piped('TTYTINT_THEME=error=nope ttytint explain --json').stdout).ignoredInTheme, [/nope/]);
  const cast = '{"version":2,"width":0,"height":0}\n[0,"r","1x"]\n[0,"r","x-1"]\n[0,"o","a\\r\\n"]\n';
  t.equal(project.piped('ttytint replay', { input: cast }).stdout, 'a\n');
});

t.test('markdown draws each file as a text of its own, in any encoding', async (t) => {
  project.write('a.md', '```\nopen');
  project.write('b.md', Buffer.from('\ufeff- é\r\n- b\r\n', 'utf16le'));
  project.write('c.md', Buffer.from('caf\xe9', 'latin1'));
  t.match(project.piped('gzip -k b.md; ttytint markdown a.md gone.md b.md.gz c.md'), {
    stdout: /^```\nopen\n```\n\n• é\n• b\n\ncafé\n$/,
    stderr: /cannot read gone\.md: no such file.*\n.*windows-1252/,
    status: 1,
  });
  t.match(project.piped('ttytint markdown', { input: '%PDF-1.4\n' }).stderr, 'a PDF document, and not Markdown');
});

t.test('svg replays its input, and writes no picture that lacks a part', async (t) => {
  const { stdout } = project.piped('ttytint svg --title T --background dark --columns 4', { input: '10%\rdone!\n' });
  t.match(stdout, /^<svg.*<title>T<.*>done<.*>!<.*<\/svg>\n$/s);
  t.notMatch(stdout, /10%|prefers/);
  t.match(project.piped('ttytint svg --background light a.log gone.log'), {
    stdout: /^$/,
    stderr: 'cannot read gone.log',
    status: 1,
  });
  for (const input of ['a\n'.repeat(2001), `${'a'.repeat(501)}\n`.repeat(1001)])
    t.match(project.piped('ttytint svg', { input }), {
      stdout: /^$/,
      stderr: /^ttytint: .*more than 2,000 rows\n$/,
      status: 1,
    });
});

t.test('a fault of our own is no usage error, and keeps its stack', async (t) => {
  project.write('fault.js', "process.stdout.write = () => { throw new Error('fault'); };");
  t.match(project.piped('NODE_OPTIONS="-r ./fault.js" ttytint --version'), {
    stderr: /Error: fault\n +at /,
    status: 1,
  });
});

t.test('the demos and the help fit from 40 columns up, and the tour fits two screens', async (t) => {
  for (const [args, last, mostRows] of [
    ['demo', /lists the commands$/, 48],
    ['demo colors', /nodejs\.org$/, 60],
    ['--help', /arguments$/, 90],
  ]) {
    for (const columns of [40, 80]) {
      const { bytes } = await project.onTerminal(`ttytint ${args}`, { columns });
      const rows = strip(replay(bytes)).trimEnd().split('\n');
      t.strictSame(
        rows.filter((row) => width(row) > columns),
        [],
        `${args} in ${columns}`,
      );
      t.match(rows.at(-1), last);
      t.ok(rows.length <= mostRows, `${rows.length} rows`);
    }
  }
});

t.test('markdown --strict makes no guesses', async (t) => {
  t.equal(project.piped("echo '2*3*4' | ttytint markdown --strict").stdout, '234\n');
});

t.test('markdown reads a regular file whole, and can keep line breaks', async (t) => {
  project.write('log.md', `[first]\nsecond\n\n${'- a change\n'.repeat(8000)}\n[first]: /address\n`);
  for (const input of ['log.md', '<log.md'])
    t.match(
      project.piped(`ttytint markdown --breaks ${input}`).stdout,
      /^first \(\/address\)\nsecond\n.*change\n$/s,
      input,
    );
});
