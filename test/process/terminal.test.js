const t = require('tap');
const { Project, ROOT } = require('../helpers/project');

const RED = '\x1b[31mx\x1b[39m';
const INIT = "const ttytint = require('ttytint')(); const { ansi } = ttytint;";

const project = new Project(t, {
  'both.js': `${INIT} console.log('out %s', ansi('x').red); console.error('err %s', ansi('x').red);`,
  'object.js': `${INIT} console.log({ n: 1 });`,
});

t.test('stdout and stderr are judged apart, in every mix of terminal, pipe and file', async (t) => {
  const redirects = (fd) => ({ terminal: '', pipe: `${fd}> >(cat >${fd}.txt)`, file: `${fd}>${fd}.txt` });
  for (const [outKind, out] of Object.entries(redirects(1))) {
    for (const [errKind, err] of Object.entries(redirects(2))) {
      const { bytes, screen } = await project.onTerminal(
        `: >1.txt >2.txt; exec 3>&1; { node both.js ${out} ${err}; } 4>&1 >&3 | cat`,
      );
      const shown = [out ? [] : 'out', err ? [] : 'err'].flat();
      t.strictSame(
        { bytes, screen, out: project.read('1.txt'), err: project.read('2.txt') },
        {
          bytes: shown.map((name) => `${name} ${RED}\n`).join(''),
          screen: shown.map((name) => `${name} <fg=1|x>`),
          out: out && 'out x\n',
          err: err && 'err x\n',
        },
        `stdout a ${outKind}, stderr a ${errKind}`,
      );
    }
  }
});

t.test('flags and variables overrule the tty test, for objects too', async (t) => {
  t.equal(project.piped('node both.js --color').stderr, `err ${RED}\n`);
  t.equal(project.piped('node object.js --color').stdout, '{ n: \x1b[33m1\x1b[39m }\n');
  t.equal(project.piped('CI=true node both.js').stdout, 'out x\n');
  const { screen } = await project.onTerminal(
    'node object.js --no-color; NO_COLOR=1 node both.js; CI=true node object.js',
  );
  t.strictSame(screen, ['{ n: 1 }', 'out x', 'err x', '{ n: <fg=3|1> }']);
});

t.test('importing patches nothing, and neither it nor init changes argv or env', async (t) => {
  project.write(
    'quiet.js',
    `const facts = () => JSON.stringify([process.argv, process.env]);
    const before = facts(), { log } = console;
    const ttytint = require('ttytint');
    const isUnpatched = console.log === log;
    ttytint();
    console.log(String([isUnpatched, facts() === before]));`,
  );
  t.equal(project.piped('node quiet.js --color always').stdout, 'true,true\n');
});

t.test('write colours a file stream that was opened on a terminal', async (t) => {
  project.write(
    'write.js',
    `${INIT} const stream = require('fs').createWriteStream('/dev/tty');
    stream.on('open', () => ttytint.write({ stream, callback() {} }, '%s', ansi('x').red));`,
  );
  t.equal((await project.onTerminal('node write.js >/dev/null')).bytes, RED);
});

t.test('register changes none of the output of tsc --help', async (t) => {
  const tsc = `${ROOT}/node_modules/typescript/bin/tsc --help`;
  const unpatched = await project.onTerminal(`node ${tsc}`);
  t.match(unpatched.bytes, 'The TypeScript Compiler');
  t.equal((await project.onTerminal(`node -r ttytint/register ${tsc}`)).bytes, unpatched.bytes);
  t.strictSame(project.piped(`node --import ttytint/register ${tsc}`), project.piped(`node ${tsc}`));
});

t.test('one table is wrapped and coloured on a narrow terminal, and whole lines in a file', async (t) => {
  project.write(
    'table.js',
    `${INIT} const shown = require('ttytint/blocks').table([{ file: ansi('a.js').cyan, note: 'a long note that does not fit in forty columns' }]);
    console.log(shown); console.error(shown);`,
  );
  t.strictSame((await project.onTerminal('node table.js 2>table.txt', { columns: 40 })).screen, [
    '<bold|file>  <bold|note>',
    '<fg=6|a.js>  a long note that does not fit in',
    '      forty columns',
  ]);
  t.equal(project.read('table.txt'), 'file  note\na.js  a long note that does not fit in forty columns\n');
});
