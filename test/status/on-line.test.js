const { spawn } = require('node:child_process');
const { once } = require('node:events');
const t = require('tap');
const { tasksOn } = require('../helpers/tasks');

function reading(options) {
  const { tasks, ...rest } = tasksOn();
  const task = tasks.add('a');
  const lines = [];
  return { ...rest, task, lines, output: task.output({ ...options, onLine: (line) => lines.push(line) }) };
}

t.test('a line comes at its line break, settled and with its own colours', async (t) => {
  for (const options of [{}, { prefix: true }, { keep: 'never', rows: 0 }]) {
    const { task, lines, output } = reading(options);
    output.write('10%\r\x1b[K100%\n\n\x1b[31mred\nstill\x1b[39m\r\nla');
    t.strictSame(lines, ['100%', '', '\x1b[31mred\x1b[39m', '\x1b[31mstill\x1b[39m']);
    output.write('st');
    task.done();
    output.end();
    t.strictSame(lines.slice(4), ['last']);
  }
});

t.test('lines that are redrawn come when the stream falls silent or ends', async (t) => {
  const { stream, lines, output } = reading();
  for (const chunk of ['\x1b[?2', '5la 1\nb 1\n', '\x1b[2Aa 2\nb 2\n']) output.write(chunk);
  t.strictSame(lines, []);
  await stream.advance(500);
  t.strictSame(lines, ['a 2', 'b 2']);
  output.write('c 1\n');
  await once(output.end('\x1b[Ac 2\n'), 'finish');
  t.strictSame(lines.slice(2), ['c 2']);
});

t.test('follow says which stream a line is from', async (t) => {
  const lines = [];
  const child = spawn('echo out; printf err >&2', { shell: true });
  await tasksOn()
    .tasks.add('a')
    .follow(child, { onLine: (...args) => lines.push(args) });
  t.strictSame(lines.sort(), [
    ['err', 'stderr'],
    ['out', 'stdout'],
  ]);
});

t.test('an error of onLine rejects follow when the child has ended, and destroys an output', async (t) => {
  const task = tasksOn().tasks.add('a');
  const onLine = t.captureFn(() => {
    throw new Error('bad line');
  });
  const child = spawn('seq', ['30000']);
  await t.rejects(task.follow(child, { onLine }), /bad line/);
  t.equal(child.exitCode, 0);
  t.match(await once(task.output({ onLine }).end('a\nb\n'), 'error'), [{ message: 'bad line' }]);
  t.equal(onLine.calls.length, 2);
  t.throws(() => task.output({ onLine: 'log' }), /onLine/);
});

t.test("a shell's child is named by its command", async (t) => {
  const task = tasksOn().tasks.add('a');
  for (const shell of [true, 'bash'])
    await t.rejects(task.follow(spawn('true &&\n  exit 2', { shell })), {
      message: 'true && exit 2 exited with code 2',
    });
  const ended = { once() {}, exitCode: 1, signalCode: null, spawnfile: 'C:\\Windows\\cmd.exe' };
  await t.rejects(task.follow({ ...ended, spawnargs: ['cmd.exe', '/d', '/s', '/c', '"eslint ."'] }), {
    message: 'eslint . exited with code 1',
  });
});
