/** Markdown in real processes: the command, the ways to end, and what is loaded. */
const t = require('tap');
const { Project } = require('../helpers/project');

const project = new Project(t, {
  'ends.js': `const stream = require('ttytint/markdown').createMarkdownStream();
    stream.write('# Done\\n\\nhalf **a sent');
    setTimeout(() => eval(process.argv[2]), 1); setTimeout(() => {}, 5000);`,
  'loads.js': `const { render } = require('ttytint'), { markdown } = require('ttytint/markdown');
    const isLoaded = () => Object.keys(require.cache).some((file) => file.includes('/late/'));
    render(markdown('a \`b\`'), 3); console.log(isLoaded()); render(markdown('~~~py\\nif'), 3); console.log(isLoaded());`,
});

t.test('an exit, a throw or a signal loses none of the text', async (t) => {
  for (const [ending, status] of [
    ['process.exit(3)', 3],
    ['throw 1', 1],
    ['process.kill(process.pid)', 143],
  ]) {
    const command = `NO_COLOR=1 node ends.js '${ending}' 2>/dev/null`;
    t.match(project.piped(`${command} | cat`), { stdout: /^# Done\n\nhalf \*\*a sent\n$/, status }, ending);
    const { screen } = await project.onTerminal(command);
    t.strictSame(screen.slice(0, 3), ['# Done', '', 'half **a sent'], ending);
  }
});

t.test('the command shows a line before its end has come', async (t) => {
  const { screen } = await project.onTerminal(
    "(printf 'one **two'; until [ -e seen ]; do sleep 0.02; done; printf '** three') | ttytint markdown",
    { onData: (bytes) => bytes.includes('two') && project.write('seen', '') },
  );
  t.strictSame(screen, ['one <bold|two> three']);
});

t.test('the grammars load only for code that needs them', async (t) => {
  t.equal(project.piped('node loads.js').stdout, 'false\ntrue\n');
});

t.test('with no file descriptor left, code whose grammar is not loaded is plain', async (t) => {
  project.write(
    'exhausted.js',
    `const { render } = require('ttytint'), { markdown } = require('ttytint/markdown'), { stdout } = process;
    try { for (;;) require('fs').openSync('/dev/null'); } catch {}
    stdout.write(render(markdown('~~~py\\nif'), 3).split('\\n')[1]);`,
  );
  t.strictSame(project.piped('ulimit -n 64; node exhausted.js'), { stdout: 'if', stderr: '', status: 0 });
});
