/** What real programs write to a pty, replayed, against what the terminal emulator shows. */
const t = require('tap');
const { Project } = require('../helpers/project');
const { screenOf } = require('../helpers/screen');

const project = new Project(t, {
  'bad.c': 'int main(void) {\n\tint unused;\n\treturn missing;\n}\n',
  'local/package.json': '{ "name": "local", "version": "1.0.0", "scripts": { "prepare": "sleep 1" } }',
  'app/package.json': '{}',
  'tasks.js': `const tasks = require('ttytint/status').createTasks({ frequency: 0 });
    const running = ['js', '字体', 'css'].map((label) => tasks.add(label, { total: 3 }));
    for (let step = 0; step < 9; step++) { running[step % 3].advance(); console.log('step %d', step); }
    running[1].done(); running[0].fail(new Error('no'));`,
});

const COMMANDS = {
  npm: 'cd app && npm install --offline --no-audit --no-update-notifier --progress ../local',
  git: 'git init -q -b main . && git add *.c *.js && git -c user.name=a -c user.email=a@h commit -m a && git clone --no-local . copy && git --no-pager show',
  gcc: 'gcc -Wall -fdiagnostics-urls=always -c bad.c',
  tasks: 'node tasks.js',
};

for (const [name, command] of Object.entries(COMMANDS)) {
  t.test(name, async (t) => {
    const size = { columns: 200 };
    const { bytes, screen } = await project.onTerminal(command, size);
    t.match(bytes, /\r|\x1b\[\d*[KG]/, 'it redraws or erases');
    project.write('pty.log', bytes.replaceAll('\n', '\r\n'));
    const { stdout } = project.piped('ttytint replay --color=16m pty.log');
    t.notMatch(stdout, /\r|\x1b\[[\d?]*[A-Zhl]/);
    t.strictSame(await screenOf(stdout, size), screen);
  });
}

t.test('cmark-gfm finds the rows and the links of a Markdown table, on a narrow target too', async (t) => {
  const addresses = ['https://a.test/_next/~me?ids[]=1', 'https://a.test/a_(b)*|c', 'http://a.test/plain_one'];
  project.write(
    'markdown.js',
    `const rows = ${JSON.stringify(addresses)}.map((address) => ['see ' + address + '.', '|*<b>\\n\\\\|'.repeat(9)]);
    console.log(require('ttytint').render(require('ttytint/blocks').table(rows, { border: 'markdown', columns: [{}, { max: 20, overflow: 'truncate' }] })));`,
  );
  for (const columns of [30, 66, 200]) {
    const html = project.piped(`COLUMNS=${columns} node markdown.js | cmark-gfm -e table -e autolink --unsafe`).stdout;
    t.strictSame(
      [...html.matchAll(/<td>see <a href="([^"]*)">/g)].map(([, address]) => decodeURI(address)),
      addresses,
    );
    t.equal(html.match(/<td>(?:\||\*|&lt;|b|&gt;|<br>|\\)+…<\/td>\n<\/tr>/g).length, 3);
  }
});

t.test('after logrotate has renamed and compressed a log, entries go to the new file', async (t) => {
  project.write('rotate.conf', `${project.path('app.log')} {\n rotate 3\n compress\n create\n}\n`);
  project.write(
    'rotated.js',
    `const log = require('ttytint/log').file('app.log');
    log.write('before\\n');
    require('child_process').execSync('logrotate --force --state state rotate.conf');
    setTimeout(() => log.write('after\\n'), 500);`,
  );
  t.equal(
    project.piped('PATH=$PATH:/usr/sbin node rotated.js && zcat app.log.1.gz && cat app.log').stdout,
    'before\nafter\n',
  );
  t.equal(project.read('app.log'), 'after\n');
});
