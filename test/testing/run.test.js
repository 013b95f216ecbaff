const { spawn } = require('node:child_process');
const { EventEmitter, once } = require('node:events');
const fs = require('node:fs');
const net = require('node:net');
const readline = require('node:readline/promises');
const { text } = require('node:stream/consumers');
const util = require('node:util');
const t = require('tap');
const library = require('../../lib/index.ts');
const { showErrors } = require('../../lib/report/index.ts');
const { createTasks } = require('../../lib/status/index.ts');
const { capture, createTerminal, keys, run } = require('../../lib/testing/index.ts');
const { comparison } = require('../helpers/kinds-of-work');
const { Project } = require('../helpers/project');
const { setEnvironment } = require('../helpers/streams');

const { default: init, ansi, restore, explain, stderr: toStderr } = library;
t.beforeEach(() => setEnvironment({}));
t.afterEach(restore);

const forever = () => new Promise(() => {});

/** Each is the body of a program. It runs as a real process too, which is the oracle for its status and stdout. */
const ENDINGS = [
  '',
  'process.exitCode = 3',
  "process.exitCode = '4'",
  'process.exitCode = 5; process.exit()',
  'process.exit(258)',
  'process.exit(-1)',
  "process.exit('many')",
  "process.exit(2); console.log('after')",
  "try { process.exit(0); } catch { console.log('caught'); process.exit(1); }",
  "await Promise.resolve().then(() => process.exit(6)).catch(() => { console.log('caught'); process.exit(1); })",
  "setTimeout(() => process.exit(7), 5); setTimeout(() => console.log('late'), 300)",
  "setTimeout(() => console.log('unreferenced'), 300).unref()",
  'let n = 0; const timer = setInterval(() => ++n > 2 ? clearInterval(timer) : console.log(n), 2)',
  "require('node:fs').readFile(process.execPath, () => { console.log('read'); process.exitCode = 8; })",
  "require('node:fs').writeFile('/dev/null', 'a'.repeat(1e6), () => console.log('written'))",
  "require('node:fs').stat('.', () => console.log('late')); process.exit(0)",
  "require('node:child_process').exec('exit 9', (error) => process.exit(error.code))",
  "throw new Error('thrown')",
  'process.exitCode = 3; throw undefined',
  "setImmediate(() => { throw new Error('thrown'); })",
  "Promise.reject(new Error('rejected'))",
  "process.on('unhandledRejection', () => process.exit(10)); Promise.reject(1)",
  "process.on('uncaughtException', (error, origin) => console.log(error, origin)); setImmediate(() => { throw 1; })",
  "process.on('uncaughtException', () => process.exit(11)); setImmediate(() => { throw 1; })",
  "process.on('uncaughtException', () => { throw 2; }); setImmediate(() => { throw 1; })",
  "process.on('uncaughtExceptionMonitor', (error) => console.log(error)); setImmediate(() => { throw 1; })",
  "process.on('exit', (code) => console.log('exit', code)); process.once('exit', () => console.log('once')); process.exit(2)",
  "process.on('exit', (code) => console.log('exit', code)); throw 1",
  "process.on('exit', () => { process.exitCode = 12; })",
  "process.on('exit', () => process.exit(13)); process.on('exit', () => console.log('never'))",
  "process.on('exit', () => { throw 1; })",
  "process.on('exit', () => process.exit())",
  "process.once('beforeExit', (code) => setTimeout(() => console.log('before', code), 2))",
  "await new Promise((resolve) => process.once('beforeExit', resolve)); console.log('woken')",
  "process.on('exit', () => console.log('never')); process.kill(process.pid); await new Promise((resolve) => setTimeout(resolve, 999))",
  "process.on('SIGINT', (name) => { console.log(name); process.exit(14); }); setTimeout(() => {}, 999); process.kill(process.pid, 2)",
  'process.exitCode = 3; process.exit(undefined)',
  "process.on('beforeExit', () => process.exit(15))",
  "for (const name of ['SIGWINCH', 'SIGCONT', 'SIGPIPE']) process.kill(process.pid, name); await new Promise(setImmediate); console.log('alive')",
  "console.log(process.kill(process.pid, 0)); process.kill(process.pid, 'SIGNONE')",
];

t.test('a program ends with the status and the output that Node gives it', async (t) => {
  const project = new Project(t);
  const AsyncFunction = (async () => {}).constructor;
  for (const ending of ENDINGS) {
    const body = `console.log('start'); ${ending}`;
    project.write(
      'main.mjs',
      `import { createRequire } from 'module'; const require = createRequire(import.meta.url); ${body}`,
    );
    const real = project.piped('node main.mjs; exit $?');
    const { stdout, exitCode } = await run(() => new AsyncFunction('require', body)(require));
    t.strictSame([exitCode, stdout.output], [real.status, real.stdout], ending);
  }
});

t.test('`error` is what nothing handled', async (t) => {
  const error = new Error('thrown');
  const fail = () => {
    throw error;
  };
  t.equal((await run(fail)).error, error);
  t.equal((await run(() => setTimeout(fail))).error, error);
  t.equal((await run(() => process.exit(1))).error, undefined);
  t.equal((await run(() => process.on('uncaughtException', () => {}) && fail())).error, undefined);
  const shown = await run(() => showErrors() && fail());
  t.match([shown.exitCode, shown.stderr.text(), shown.error.stack], [1, /^Error: thrown/, /^Error: thrown/]);
});

t.test("the flags and variables of the run decide the colour, and the runner's do not", async (t) => {
  const main = () => {
    init();
    console.log('%s', ansi('a').hex('#ff0000').link('https://example.com/'));
  };
  const full = '{#ff0000.link(https://example.com/) a}';
  const palette = /^{ansi256\(196\)/;
  const basic = /^{red(Bright)?\W/;
  for (const runners of [{}, { NO_COLOR: '1' }, { FORCE_COLOR: '1', CI: '1' }, { TERM: 'dumb' }]) {
    setEnvironment(runners);
    for (const [options, expected] of [
      [{}, /^a$/],
      [{ stdout: {} }, full],
      [{ stdout: {}, args: ['--color'] }, full],
      [{ stdout: {}, args: ['--no-color'] }, /^a$/],
      [{ stdout: {}, env: { NO_COLOR: '1' } }, /^a$/],
      [{ stdout: {}, env: { TERM: 'dumb' } }, /^a$/],
      [{ stdout: {}, env: { FORCE_COLOR: '1' } }, basic],
      [{ stdout: { level: 0 } }, /^a$/],
      [{ args: ['--color'] }, basic],
      [{ args: ['--color=256'], env: { NO_COLOR: '1' } }, palette],
      [{ env: { FORCE_COLOR: '2' } }, palette],
    ])
      t.match((await run(main, options)).stdout.markup({ links: true }), expected, JSON.stringify([runners, options]));
  }
  const own = await run(() => main((process.env.NO_COLOR = '1')), { stdout: {} });
  t.equal(own.stdout.output, 'a\n', 'a variable that the program sets counts');
  const later = await run(() => console.log('%s', ansi('a').red), { stdout: {} });
  t.equal(later.stdout.markup(), '{red a}', 'a module calls init only once');
});

t.test('so it is for util.styleText', async (t) => {
  const judgesStream = util.styleText('red', 'a', { stream: new (require('node:stream').PassThrough)() }) === 'a';
  const shown = async (options) => (await run(() => console.log(util.styleText('red', 'a')), options)).stdout.markup();
  const plain = judgesStream ? 'a' : '{red a}';
  setEnvironment({ FORCE_COLOR: '1' });
  t.strictSame([await shown({}), await shown({ stdout: {}, env: { NO_COLOR: '1' } })], [plain, plain]);
  setEnvironment({ NO_COLOR: '1' });
  t.strictSame([await shown({ stdout: {} }), await shown({ env: { FORCE_COLOR: '1' } })], ['{red a}', '{red a}']);
});

t.test('afterwards everything is as it was', async (t) => {
  setEnvironment({ KEPT: 'kept', GONE: 'here' });
  const terminal = createTerminal();
  const snapshot = () => [
    ...['stdin', 'stdout', 'stderr', 'exit', 'kill'].map((name) => Object.getOwnPropertyDescriptor(process, name)),
    ...['exit', 'SIGINT', 'uncaughtException', 'unhandledRejection'].map((event) => process.rawListeners(event)),
    [[...process.argv], { ...process.env }, process.exitCode, console, console.log],
    [explain(), explain(terminal), library.mode, toStderr()],
  ];
  const main = () => {
    console.log(process.argv.slice(2), process.env.KEPT, process.env.GONE, process.env.NEW);
    init();
    toStderr(true);
    process.argv = [];
    process.env.SET = 'set';
    for (const event of ['exit', 'SIGINT', 'uncaughtException', 'unhandledRejection']) process.on(event, () => {});
    process.exit(3);
  };
  for (const mode of [undefined, 'always']) {
    if (mode) library.mode = mode;
    const before = snapshot();
    await run(main, { args: ['a', '--no-color'], env: { NEW: 'new', GONE: undefined }, stdout: terminal });
    t.strictSame(snapshot(), before);
  }
  library.mode = 'auto';
  terminal.write('open');
  t.equal(terminal.text(), `${"[ 'a', '--no-color' ] kept undefined new\n".repeat(2)}open`);
});

t.test('ttytint writes what it holds at the exit, and at a signal', async (t) => {
  for (const [end, status] of [
    [() => process.exit(2), 2],
    [() => process.kill(process.pid, 'SIGTERM'), 143],
  ]) {
    const { stderr, exitCode } = await run(() => end(createTasks().add('build')), { stderr: {} });
    t.match([exitCode, stderr.output.replace(/\x1b\[[\d;?]*\w/g, '')], [status, /build.*\n$/]);
  }
  const piped = await run(() => createTasks().add('build').add('step').done());
  t.match(piped.stderr.text(), /step/);
});

t.test('stdin is a pipe with the text, and empty by default', async (t) => {
  const main = async () => console.log(process.stdin.isTTY, JSON.stringify(await text(process.stdin)));
  t.equal((await run(main, { stdin: 'é\n' })).stdout.text(), 'undefined "é\\n"');
  t.equal((await run(main, { stdin: new Uint8Array([97]) })).stdout.text(), 'undefined "a"');
  t.equal((await run(main)).stdout.text(), 'undefined ""');
  t.match((await run(main, { stdin: '', interact: ({ type }) => type('a') })).error, /type needs a keyboard/);
});

t.test('the keyboard echoes and edits a line as a pty does', async (t) => {
  const body = "console.log('ready'); process.stdin.on('data', (data) => console.log(JSON.stringify(String(data))))";
  const project = new Project(t, { 'main.js': body });
  for (const typed of [`ab${keys.backspace}é${keys.up}\r`, 'gone\x15kept\r', `a${keys.ctrlD}`, keys.ctrlC]) {
    let sent = 0;
    const onData = (bytes, child) => {
      if (sent === 0 && bytes.includes('ready') && ++sent) child.write(typed);
      if (sent === 1 && /"\r\n/.test(bytes) && ++sent) child.write(keys.ctrlD);
    };
    const real = await project.onTerminal('node main.js', { onData, trap: true });
    const interact = ({ type }) => type(typed + keys.ctrlD + keys.ctrlD);
    const { stdout, exitCode } = await run(new Function(body), { stdout: {}, interact });
    t.strictSame([stdout.text(), exitCode], [real.screen.join('\n'), real.status], JSON.stringify(typed));
  }
});

t.test('readline takes keys in raw mode, also those that were typed ahead', async (t) => {
  const main = async () => {
    await new Promise((resolve) => setTimeout(resolve, 30));
    const rl = readline.createInterface({ input: process.stdin.ref().unref(), output: process.stdout });
    console.log('Hello,', await rl.question('Name? '), process.stdin.isRaw);
    rl.close();
  };
  const interact = async ({ stdout, type }) => {
    type('A');
    await stdout.waitFor('Name? ');
    type(`a${keys.left}d${keys.enter}`);
  };
  const { stdout, exitCode } = await run(main, { stdout: {}, interact });
  t.strictSame([stdout.text(), exitCode], ['Name? Ada\nHello, Ada true', 0]);
  const unattended = await run(() => process.stdin.on('readable', () => {}), { stdin: 'terminal' });
  t.equal(unattended.exitCode, 0, 'with nobody to type, the run ends when main has');
});

t.test('a failure of interact ends the run, and a crash is named before it', async (t) => {
  const interact = ({ stdout }) => stdout.waitFor('never', { timeout: 20 });
  t.match(await run(() => forever(console.log('so far')), { interact }), {
    exitCode: 1,
    error: { message: '"never" did not show in 20 ms. The screen:\nso far' },
  });
  t.match(await run(() => {}, { interact }), { exitCode: 1, error: { message: /did not show/ } });
  t.match(await run(() => JSON.parse('{'), { interact }), { exitCode: 1, error: { name: 'SyntaxError' } });
});

t.test('a signal ends the run, and restores everything at once', async (t) => {
  const controller = new AbortController();
  const { stdout } = process;
  let child;
  const running = run(() => forever((child = spawn('sleep', ['9']))), { signal: controller.signal });
  await t.rejects(capture(forever), /which began at .*run\.test\.js:\d+/);
  controller.abort('too slow');
  t.equal(process.stdout, stdout);
  t.match(await running, { exitCode: 1, error: 'too slow' });
  child.kill();
  t.match(await run(t.fail, { signal: controller.signal }), { exitCode: 1, error: 'too slow' });
});

t.test('code that goes on after the exit cannot keep the run open', async (t) => {
  let isOver = false;
  const again = () => isOver || fs.stat('.', again);
  const { exitCode } = await run(() => again() || process.exit(2));
  isOver = true;
  t.equal(exitCode, 2);
});

t.test('wrong options are refused', async (t) => {
  await t.rejects(run(), /main must be a function/);
  for (const [options, message] of [
    [{ arg: [] }, /did you mean "args"/i],
    [{ args: '--help' }, /args must be an array of strings/],
    [{ args: [1] }, /Each of args must be a string/],
    [{ env: 'A=1' }, /env must be an object/],
    [{ env: { A: 1 } }, /env.A must be a string/],
    [{ stdin: 1 }, /stdin must be a text, bytes or 'terminal'/],
    [{ interact: true }, /interact must be a function/],
    [{ signal: null }, /signal must be an AbortSignal/],
  ])
    await t.rejects(run(t.fail, options), message);
});

t.test('a main that waits for the test goes on when it may, also where no script was named', async (t) => {
  const scriptAndArguments = process.argv.splice(1);
  t.teardown(() => process.argv.push(...scriptAndArguments));
  const ready = new Promise((resolve) => setTimeout(resolve, 30));
  const { stdout } = await run(async () => console.log(await ready.then(() => process.argv.slice(1))), { args: ['a'] });
  t.equal(stdout.text(), "[ 'program', 'a' ]");
});

t.test('a run waits for every kind of work that a real process waits for', async (t) => {
  const [hook, testing] = ['../helpers/typescript.js', '../../lib/testing/index.ts'].map((file) =>
    require.resolve(file),
  );
  const project = new Project(t, { 'compare.js': comparison(testing, 2) });
  const coverage = `NODE_V8_COVERAGE='${process.env.NODE_V8_COVERAGE ?? ''}'`;
  t.strictSame(project.piped(`${coverage} node -r ${hook} compare.js`), { stdout: '[]\n', stderr: '', status: 0 });
});

t.test('a main that nothing can settle ends when Node has nothing left', async (t) => {
  t.match(await run(() => forever((process.exitCode = 4))), { exitCode: 4, error: undefined });
});

t.test('silence does not end a main that waits for something of the test', async (t) => {
  const child = spawn('sleep', ['1.2']);
  t.equal((await run(async () => console.log(await once(child, 'exit')))).stdout.text(), '[ 0, null ]');
});

t.test('nor does the end of its input, if it has gone on since or did not ask for more', async (t) => {
  const lines = () => readline.createInterface({ input: process.stdin });
  for (const read of [() => text(process.stdin), () => once(lines(), 'close'), () => void process.stdin.resume()]) {
    const emitter = new EventEmitter();
    setTimeout(() => emitter.emit('go', 'on'), 50);
    const main = async () => {
      await read();
      console.log(...(await once(emitter, 'go')));
    };
    t.equal((await run(main)).stdout.text(), 'on', String(read));
  }
  const ready = new Promise((resolve) => setTimeout(resolve, 50, 'ready'));
  t.equal((await run(() => lines() && ready.then(console.log))).stdout.text(), 'ready');
});

t.test('a question that gets no answer ends the run, although the test has a timer pending', async (t) => {
  const main = async () => {
    const questions = readline.createInterface({ input: process.stdin, output: process.stdout });
    console.log(await questions.question('Name? '));
    await questions.question('Age? ');
  };
  for (const stdout of ['pipe', {}]) {
    const running = run(main, { stdin: 'Ada\n', stdout });
    const timer = setTimeout(t.fail, 60_000);
    const result = await running;
    clearTimeout(timer);
    t.match([result.exitCode, result.stdout.text()], [0, /Ada\nAge\?$/]);
  }
});

t.test('promises are tracked only for as long as something of a run is left', async (t) => {
  const [hook, testing] = ['../helpers/typescript.js', '../../lib/testing/index.ts'].map((file) =>
    require.resolve(file),
  );
  const program = `const { run } = require(${JSON.stringify(testing)});
    const { setTimeout: sleep } = require('timers/promises');
    const report = () => sleep(20).then(() => console.log(Object.getOwnPropertySymbols(Promise.resolve()).length > 0));
    (async () => {
      await run(() => {}).then(() => run(() => require('fs/promises').stat('.').then(() => sleep(1)))).then(report);
      let server;
      await run(() => void (server = require('net').createServer().listen(0, '127.0.0.1'))).then(report);
      server.close(report);
    })();`;
  const coverage = `NODE_V8_COVERAGE='${process.env.NODE_V8_COVERAGE ?? ''}'`;
  t.equal(
    new Project(t, { 'main.js': program }).piped(`${coverage} node -r ${hook} main.js`).stdout,
    'false\ntrue\nfalse\n',
  );
});

t.test('a main that waits for keys which nobody types is a failure', async (t) => {
  const main = () => once(process.stdin, 'data');
  t.match(await run(main, { stdin: 'terminal' }), { exitCode: 1, error: { message: /waits for keys/ } });
});

t.test('a main goes on while its own server, or a connection of the test, may still settle it', async (t) => {
  const server = net.createServer((socket) =>
    socket.on('data', () => setTimeout(() => socket.end('answer'), 1100).unref()),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => server.close());
  const socket = net.connect(server.address().port, '127.0.0.1').resume();
  await once(socket, 'connect');
  const ask = async () => console.log(`${await once(socket.write('question') && socket, 'data')}`);
  t.equal((await run(ask)).stdout.text(), 'answer');
  let own;
  t.equal(
    (await run(() => void (own = net.createServer().listen(0, '127.0.0.1')))).exitCode,
    0,
    'a server alone is not waited for',
  );
  own.close();
});

t.test('a connection to its server belongs to the program, and is waited for once the server has closed', async (t) => {
  const address = new Project(t).path('socket');
  const client = `setTimeout(() => {
    const socket = require('net').connect(process.argv[1]);
    setTimeout(() => socket.end('hello'), 100);
  }, 1200)`;
  spawn(process.execPath, ['-e', client, address], { env: {}, stdio: 'ignore' });
  const { stdout } = await run(async () => {
    const server = net.createServer().listen(address);
    const [socket] = await once(server, 'connection');
    server.close();
    socket.on('data', (data) => console.log(`${data}`));
  });
  t.equal(stdout.text(), 'hello');
});

t.test('it waits for WebAssembly, however long that takes to compile', async (t) => {
  const compiled = new Promise((resolve) => setTimeout(resolve, 300));
  t.capture(WebAssembly, 'compile', () => compiled);
  const { stdout } = await run(() => void WebAssembly.compile().then(() => console.log('compiled')));
  t.equal(stdout.text(), 'compiled');
});

t.test('a server that is left open neither holds the run nor reaches the process afterwards', async (t) => {
  const { warnings, ...reached } = await afterTheEnd(
    t,
    async (released) => {
      const server = net.createServer((socket) => socket.on('data', () => console.log('late')));
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const client = net.connect(server.address().port, '127.0.0.1').unref();
      void released.then(() => client.end('a') && server.close());
      await once(server, 'connection');
    },
    (started) => started,
  );
  t.strictSame(reached, { writes: [], exitCode: undefined });
  t.match(warnings, [/write to stdout.*its TCPWRAP/]);
});

/** Runs `main`, which starts `deed` with a promise that resolves after the run. Returns what then reached the process. */
async function afterTheEnd(t, deed, main = () => {}) {
  const warn = t.capture(process, 'emitWarning', () => {});
  const write = t.capture(process.stdout, 'write', () => true);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await run(() => main(deed(released)));
  release();
  await new Promise((resolve) => setTimeout(resolve, 60));
  for (const { restore } of [warn, write]) restore();
  return { warnings: warn.args().map(([message]) => message), writes: write.args().flat(), exitCode: process.exitCode };
}

t.test('code of a run that has ended reaches neither the streams nor the exit, and the miss is named', async (t) => {
  for (const [deed, words] of [
    [() => console.log('late'), 'write to stdout'],
    [() => process.stderr.write('late'), 'write to stderr'],
    [() => process.exit(9), 'call process.exit'],
    [() => process.kill(process.pid, 0) && process.kill(process.pid), 'call process.exit'],
    [() => (process.exitCode = 9), 'set process.exitCode'],
    [() => JSON.parse('{'), 'throw SyntaxError'],
  ]) {
    const inPromise = (released) => void released.then(deed);
    const inTimer = (released) => void released.then(() => setTimeout(deed));
    for (const [start, cause] of [
      [inPromise, /outside the program/],
      [inTimer, /its Timeout/],
    ]) {
      const { warnings, ...reached } = await afterTheEnd(t, start);
      t.strictSame([warnings.length, reached], [1, { writes: [], exitCode: undefined }], words);
      t.match(warnings[0], new RegExp(`tried to ${words}.*${cause.source}`));
    }
    t.strictSame(await afterTheEnd(t, inTimer, () => process.exit()), {
      warnings: [],
      writes: [],
      exitCode: undefined,
    });
  }
});

t.test('nor does it reach a later run', async (t) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await run(() => released.then(() => process.exit(console.log('first') ?? 9)) && process.exit());
  const second = await run(() => setTimeout(() => console.log('second'), 20) && release());
  t.strictSame([second.stdout.text(), second.exitCode], ['second', 0]);
});

t.test('the warning goes to the test, and not into the run that is open by then', async (t) => {
  const emit = t.capture(process, 'emit', () => true);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await run(() => void released.then(() => console.log('late')));
  const warnings = () => emit.calls.filter(({ args }) => args[0] === 'warning').map(({ args }) => args[1].message);
  let during;
  await run(() => setTimeout(() => (during = warnings()), 20) && release());
  t.strictSame(during, []);
  t.match(warnings(), [/tried to write to stdout/]);
});

t.test('the folder is restored, and an overlap names the run', async (t) => {
  const folder = process.cwd();
  const first = run(() => process.chdir('/'));
  await t.rejects(run(t.fail), { message: /^run cannot overlap with another run; await/ });
  await first;
  t.equal(process.cwd(), folder);
});
