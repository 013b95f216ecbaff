const t = require('tap');
const { table } = require('../../lib/blocks/index.ts');
const { ansi, format, render, strip } = require('../../lib/index.ts');
const { wrap } = require('../../lib/layout/index.ts');
const { JSONTransformer, Logger } = require('../../lib/log/index.ts');
const { createStatus } = require('../../lib/status/index.ts');
const { setEnvironment, sink } = require('../helpers/streams');
const { useTasks } = require('../helpers/tasks');

const [GITHUB, GITLAB] = [{ GITHUB_ACTIONS: 'true' }, { GITLAB_CI: 'true' }];
const SECTION = '\x1b[0Ksection_start:1:x\r\x1b[0K';

function written(t, env, output, ending, options = { keep: 'always' }) {
  setEnvironment(env);
  const { tasks, sent } = useTasks(t, sink());
  const task = tasks.add('100%');
  const stream = task.output(options);
  for (const piece of output) stream.write(piece);
  task[ending]();
  return sent().replace(/:\d{10}:ttytint_\d+_\d+/g, ':name');
}

t.test("kept output is in the service's folding section, and a failed task's stays open", async (t) => {
  t.equal(written(t, GITHUB, ['a\n'], 'done'), '::group::✔ 100%25  0ms\n  │ a\n::endgroup::\n');
  t.equal(written(t, GITHUB, ['a\n'], 'fail'), '✖ 100%  0ms\n  │ a\n');
  const section = (options, line) =>
    `\x1b[0Ksection_start:name${options}\r\x1b[0K${line}\n  │ a\n\x1b[0Ksection_end:name\r\x1b[0K\n`;
  t.equal(written(t, GITLAB, ['a\n'], 'done'), section('[collapsed=true]', '✔ 100%  0ms'));
  t.equal(written(t, GITLAB, ['a\n'], 'fail'), section('', '✖ 100%  0ms'));
  t.equal(written(t, { CI: '1' }, ['a\n'], 'done'), '✔ 100%  0ms\n  │ a\n');
});

t.test('commands lets a trusted child through', async (t) => {
  const trusted = { keep: 'always', commands: true };
  const output = ['::gro', 'up::g\na\n::warning::w\n::endgroup::\n'];
  t.equal(written(t, GITHUB, output, 'done', trusted), '::warning::w\n✔ 100%  0ms\n::group::g\n  │ a\n::endgroup::\n');
  t.equal(
    written(t, GITHUB, output, 'done', { prefix: true, commands: true }),
    '::group::g\n100% │ a\n::warning::w\n::endgroup::\n✔ 100%  0ms\n',
  );
  t.match(written(t, GITLAB, [`${SECTION}title\n`], 'done', trusted), `\n${SECTION}title\n`);
  t.equal(written(t, {}, output, 'done', { commands: true }), '✔ 100%  0ms\n');
});

t.test('Azure Pipelines and TeamCity fold kept output, and find no command in data', async (t) => {
  const [azure, teamcity] = [{ TF_BUILD: 'True' }, { TEAMCITY_VERSION: '2025.11' }];
  const data = '::a ##vso[task.complete] ##[error] ##teamcity[buildProblem]\n';
  const shown = '  │ ::a ##vso\\[task.complete] ##\\[error] ##teamcity\\[buildProblem]\n';
  t.equal(written(t, azure, [data], 'done'), `##[group]✔ 100%  0ms\n${shown}##[endgroup]\n`);
  const marker = (edge) => `##teamcity[block${edge} name='✔ 100%  0ms']\n`;
  t.equal(written(t, teamcity, [data], 'done'), marker('Opened') + shown + marker('Closed'));
  for (const env of [azure, teamcity]) t.equal(written(t, env, [data], 'fail'), `✖ 100%  0ms\n${shown}`);
  const json = new JSONTransformer().format({ message: data });
  t.strictSame([/##\w*\[/.test(json), JSON.parse(json).message], [false, data]);
  t.equal(require('../../lib/core/target/live.ts').findLive({ isTTY: true }).reason, 'a CI service runs the process');
});

t.test('a section that a child leaves open ends with its task', async (t) => {
  for (const [env, start, end] of [
    [GITHUB, '::group::g', '::endgroup::'],
    [{ TF_BUILD: 'True' }, '##[group]g', '##[endgroup]'],
    [{ TEAMCITY_VERSION: '1' }, "##teamcity[blockOpened name='it|'s']", "##teamcity[blockClosed name='it|'s']"],
  ]) {
    t.equal(
      written(t, env, [`${start}\ndying`], 'fail', { commands: true }),
      `✖ 100%  0ms\n${start}\n  │ dying\n${end}\n`,
    );
    t.equal(
      written(t, env, [`${start}\ndying`], 'fail', { commands: true, prefix: true }),
      `${start}\n100% │ dying\n${end}\n✖ 100%  0ms\n`,
    );
  }
  const cut = { commands: true, keep: { first: 1, last: 1 } };
  t.match(written(t, GITHUB, ['::group::g\n::endgroup::\nlast\n'], 'fail', cut), /last\n::endgroup::\n$/);
  t.match(written(t, GITLAB, [`${SECTION}title\n`], 'fail', { commands: true, prefix: true }), /section_end:\d+:x\r/);
});

t.test('nothing that is data gives a command', async (t) => {
  const data = `::error::a\n \t::error::b c ::error::d ##[error]e\n:\x1b[1m:error::f\n${SECTION}\n`;
  for (const env of [GITHUB, GITLAB]) {
    setEnvironment({ ...env, COLUMNS: '14' });
    const { tasks, stream, sent } = useTasks(t, sink());
    const json = sink();
    new Logger({
      timeformat: false,
      labels: false,
      outputters: { out: stream },
      also: [{ to: json, transformer: new JSONTransformer() }],
    }).log(data);
    const task = tasks.add(data);
    for (const prefix of [false, true]) task.output({ prefix }).write(data);
    task.fail(new Error(data));
    createStatus({ stream }).done(data);
    const entry = json.take();
    const values = [ansi(data).safe, wrap(ansi(data).safe, 12), table([[data]])].map((value) => render(value, sink()));
    for (const text of [
      sent().replace(/\x1b\[0Ksection_\w+:\d+:ttytint\S*\r/g, ''),
      entry,
      format(ansi(data).safe, 1),
      ...values,
    ])
      t.notMatch(text, env === GITHUB ? /^\s*::|##\[/m : /section_start:1:x\r/);
    t.equal(JSON.parse(entry).message, strip(data));
  }
  setEnvironment();
  t.equal(String(ansi('::a ##[b]').safe), '::a ##[b]', 'elsewhere it stays as it is');
});
