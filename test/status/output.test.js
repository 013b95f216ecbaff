const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { Readable, Writable } = require('node:stream');
const { text } = require('node:stream/consumers');
const { setImmediate: nextTurn } = require('node:timers/promises');
const t = require('tap');
const { createReplay } = require('../../lib/replay/index.ts');
const { childEnv, createTasks } = require('../../lib/status/index.ts');
const { setEnvironment, sink, terminal } = require('../helpers/streams');
const { useTasks } = require('../helpers/tasks');

t.beforeEach(() => setEnvironment({ NO_COLOR: '1' }));

t.test('the last rows show, bars and redraws settle, and two streams do not mix', async (t) => {
  const { tasks, screen } = useTasks(t);
  const task = tasks.add('a');
  const [out, err] = [task.output({ rows: 3 }), task.output({ rows: 0 })];
  for (const byte of Buffer.from('first\nold\n\x1b[A日本\x1b[K\nget 10%')) out.write(Buffer.of(byte));
  err.write('warn');
  out.write('\rget 99%');
  t.strictSame(await screen(), ['⠋ a', '  │ 日本', '  │ get 99%', '  │ warn']);
  err.end('ing\n\x1b[2J\x1b[9A');
  await once(err, 'finish');
  task.fail();
  out.write('too late\n');
  t.strictSame(await screen(), ['✖ a  0ms', '  │ first', '  │ 日本', '  │ warning', '  │ get 99%']);
});

t.test('keep decides what lasts, and long output keeps its start and its end', async (t) => {
  const { tasks, stream } = useTasks(t, sink());
  const ended = (keep, ending, output = 'x\n') => {
    const task = tasks.add('a');
    task.output({ keep }).write(output);
    task[ending]();
    return stream.take().split('\n').slice(1, -1);
  };
  t.strictSame([ended(undefined, 'done'), ended('always', 'done'), ended('never', 'fail')], [[], ['  │ x'], []]);
  const numbers = (length) => Array.from({ length }, (_, line) => `${line}\n`).join('');
  const kept = ended('failed', 'fail', `${numbers(300_000)}${'y'.repeat(3e6)}`);
  t.strictSame(
    [kept.length, ...kept.slice(199, 202), kept.at(-1).length],
    [1001, '  │ 199', '  │ … 299001 more lines', '  │ 299201', 10_004],
  );
  t.equal(ended('failed', 'fail', numbers(1001))[200], '  │ … 1 more line');
  for (const options of [{ rows: -1 }, { keep: true }, { prefix: 'a' }, { command: true }])
    t.throws(() => tasks.add('a').output(options), { message: new RegExp(Object.keys(options)[0]) });
});

t.test('with a prefix, lines go above at once, keep their style and wrap under it', async (t) => {
  setEnvironment();
  const { tasks, screen } = useTasks(t, terminal({ columns: 21 }));
  const [web, db] = [tasks.add('web'), tasks.add('db')];
  const [first, second] = [web, db].map((task) => task.output({ prefix: true }));
  first.write('\x1b[31mone\n\ntwo and a few words');
  second.write('up\n');
  first.write('\n');
  web.fail();
  first.write('late\n');
  t.match(await screen(), [
    ...[/^<fg=6\|web │> <fg=1\|one>$/, /^<fg=6\|web │>$/, /^<fg=5\|db {2}│> up$/],
    ...['<fg=6|web │> <fg=1|two and a few>', '<fg=6|web │> <fg=1|words>', '✖> web', '<fg=6|web │> late', '⠋> db'],
  ]);
  const quiet = sink();
  createTasks({ stream: quiet, quiet: true }).add('a').output({ prefix: true }).end('x');
  await nextTurn();
  t.equal(quiet.take(), '');
});

t.test('it takes no more than a slow stream does', async (t) => {
  const waiting = [];
  const stream = new Writable({ highWaterMark: 1, write: (_chunk, _encoding, done) => waiting.push(done) });
  const task = createTasks({ stream }).add('a');
  const written = [];
  for (const name of 'ab') task.output({ prefix: true }).write('line\n', () => written.push(name));
  await nextTurn();
  t.strictSame(written, []);
  while (waiting.length > 0) waiting.pop()();
  await nextTurn();
  t.strictSame([written, stream.listenerCount('drain')], [['a', 'b'], 0]);
  task.done();
});

t.test('follow settles when the streams have closed, and says how a child failed', async (t) => {
  const { execa } = await import('execa');
  const { tasks, stream } = useTasks(t, sink());
  const follow = (child) => tasks.run('a', (task) => task.follow(child, { keep: 'always' }));
  for (const start of [spawn, execa]) {
    await follow(start('sh', ['-c', 'printf out; (sleep 0.1; echo late >&2) &']));
    t.strictSame(stream.take().split('\n').sort(), ['', '  │ late', '  │ out', '✔ a  0ms']);
    await t.rejects(follow(start('sh', ['-c', 'exit 3'])), { message: 'sh exited with code 3', exitCode: 3 });
    await t.rejects(follow(start('sh', ['-c', 'kill $$'], { stdio: 'ignore' })), {
      message: 'sh was ended by SIGTERM',
      signal: 'SIGTERM',
    });
    await t.rejects(follow(start('no-such-program')), { code: 'ENOENT' });
    stream.take();
  }
  const ended = spawn('true');
  await once(ended, 'close');
  await t.resolves(follow(ended));
  await t.rejects(follow(Object.assign(Promise.resolve({ exitCode: 1 }), { stdout: null })), {
    message: 'The process exited with code 1',
  });
  await t.rejects(follow('ls'), { message: /^child must be a child process/ });
});

t.test("childEnv passes on a stream's colour and width", async (t) => {
  setEnvironment({ CLICOLOR_FORCE: '1', NO_COLOR: '1' });
  t.has(childEnv(sink()), {
    FORCE_COLOR: '0',
    NO_COLOR: '1',
    CARGO_TERM_COLOR: 'never',
    CLICOLOR_FORCE: undefined,
    COLUMNS: undefined,
  });
  setEnvironment({ FORCE_COLOR: '2', NO_COLOR: '1' });
  t.has(childEnv(terminal({ columns: 40 })), {
    FORCE_COLOR: '2',
    NO_COLOR: undefined,
    CLICOLOR_FORCE: '1',
    COLUMNS: '40',
    PATH: process.env.PATH,
  });
  t.strictSame([childEnv().FORCE_COLOR, process.env.NO_COLOR], ['2', '1']);
});

t.test('createReplay is the player as a stream', async (t) => {
  const bytes = [...Buffer.from('10%\r\x1b[Kdoné\nabcdef\rE')].map((byte) => Buffer.of(byte));
  t.equal(await text(Readable.from(bytes).pipe(createReplay({ columns: 4 }))), 'doné\nabcdEf');
  t.equal(await text(Readable.from(['a\n'.repeat(3000), 'b']).pipe(createReplay())), `${'a\n'.repeat(3000)}b`);
});

t.test('outputs share the rows of a low terminal, and may end after their task', async (t) => {
  const { tasks, screen } = useTasks(t, terminal({ rows: 7 }));
  const [first, second] = [tasks.add('a'), tasks.add('b')];
  const outputs = [first, second].map((task) => task.output());
  for (const output of outputs) output.write('1\n2\n3\n4\n');
  t.strictSame(await screen(), ['⠋ a', '  │ 3', '  │ 4', '⠋ b', '  │ 3', '  │ 4']);
  first.done();
  second.fail();
  await Promise.all(outputs.map((output) => once(output.end('late'), 'finish')));
  t.strictSame(await screen(), ['✔ a  0ms', '✖ b  0ms', '  │ 1', '  │ 2', '  │ 3', '  │ 4']);
});

t.test('an output that ends after its task adds its partial line only once', async (t) => {
  const { tasks, screen } = useTasks(t);
  const task = tasks.add('a');
  const output = task.output();
  output.write('half a line');
  task.fail();
  await once(output.end(), 'finish');
  t.strictSame(await screen(), ['✖ a  0ms', '  │ half a line']);
});

t.test('keep takes the counts of the first and the last lines', async (t) => {
  const { tasks, stream } = useTasks(t, sink());
  const kept = (keep, text = '1\n2\n3\n4\n') => {
    const task = tasks.add('a');
    task.output({ keep }).write(text);
    task.fail();
    return stream.take().replaceAll('  │ ', '').split('\n').slice(1, -1);
  };
  t.strictSame(
    [kept({ first: 1, last: 0 }), kept({ when: 'always', first: 0, last: 1 })],
    [
      ['1', '… 3 more lines'],
      ['… 3 more lines', '4'],
    ],
  );
  for (const keep of [{ first: Infinity }, { last: Infinity }]) {
    const all = kept(keep, `${'line\n'.repeat(60_000)}${'x'.repeat(20_000)}`);
    t.strictSame([all.length, all.at(-1).length], [60_001, 20_000]);
  }
  t.throws(() => kept({ last: -1 }), { message: /^keep\.last must be/ });
});

t.test('with a prefix, an unfinished line shows under its task, or is written after a wait', async (t) => {
  const timers = t.capture(globalThis, 'setTimeout', setTimeout);
  const wait = () =>
    timers()
      .findLast(({ args }) => args[1] === 500)
      .args[0]();
  const live = useTasks(t);
  live.tasks.add('a').output({ prefix: true }).write('Continue? ');
  wait();
  t.strictSame(await live.screen(), ['⠋ a', '  │ Continue?']);

  const { tasks, sent, exit } = useTasks(t, sink());
  const task = tasks.add('a');
  const output = task.output({ prefix: true });
  for (const text of ['Continue?', ' yes\nwait', '\n50%', '\r99%\n']) {
    output.write(text);
    wait();
  }
  task.done();
  output.write('late');
  exit();
  t.equal(sent(), 'a │ Continue?\na │  yes\na │ wait\na │ 50%\na │ 99%\n✔ a  0ms\na │ late\n');
  await once(output.end(Buffer.of(0xe6)), 'finish');
  t.match(sent(), /a │ \ufffd\n$/);
});

t.test("prefixWidth holds the column, and a task's childEnv gives the room that its output has", async (t) => {
  process.env.PYTHON_COLORS = '1';
  const { tasks, screen } = useTasks(t, terminal({ columns: 40 }), { prefixWidth: 6 });
  const [short, long] = ['a', 'a long label'].map((label) => tasks.add(label));
  for (const task of [short, long]) task.output({ prefix: true }).write('x\n');
  t.strictSame((await screen()).slice(0, 2), ['a      │ x', 'a l…el │ x']);
  const rooms = [
    short.childEnv(),
    short.add('step').childEnv(),
    short.childEnv({ prefix: true }),
    short.childEnv({ prefix: true, prefixWidth: 1 }),
  ];
  t.strictSame(
    rooms.map(({ COLUMNS }) => COLUMNS),
    ['36', '34', '31', '36'],
  );
  t.strictSame(
    Object.entries(rooms[0]).find(([name]) => name === 'PYTHON_COLORS'),
    ['PYTHON_COLORS', undefined],
  );
});
