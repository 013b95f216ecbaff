const assert = require('node:assert/strict');
const util = require('node:util');
const fc = require('fast-check');
const t = require('tap');
const { auto } = require('../../lib/auto/index.ts');
const { box, list, table } = require('../../lib/blocks/index.ts');
const { chalk5 } = require('../../lib/chalk/swap.ts');
const { gradient } = require('../../lib/gradient/index.ts');
const { adapt, ansi, default: init, render, restore, strip } = require('../../lib/index.ts');
const { color } = require('../../lib/layout/index.ts');
const { JSONTransformer, Logger } = require('../../lib/log/index.ts');
const { markdown } = require('../../lib/markdown/index.ts');
const { markup } = require('../../lib/markup/index.ts');
const { printer } = require('../../lib/printer/index.ts');
const { code, diff } = require('../../lib/report/index.ts');
const { createTasks } = require('../../lib/status/index.ts');
const style = require('../../lib/style/index.ts').default;
const { capture, createTerminal, run } = require('../../lib/testing/index.ts');
const { holds } = require('../helpers/property');
const { setEnvironment, sink, terminal, useConsole, withStandardStreams } = require('../helpers/streams');

restore();
t.beforeEach(() => setEnvironment());

const RED = '\x1b[31mx\x1b[39m';
const red = ansi('x').red;

/** Calls `work` with `auto` on. By default stdout is a pipe and stderr a terminal. */
function withAuto(work, out = sink(), err = terminal()) {
  return withStandardStreams(out, err, () => {
    auto();
    try {
      return work(out, err);
    } finally {
      restore();
    }
  });
}

const stringsOf = (value) => [
  `${value}`,
  // biome-ignore lint/style/useTemplate: the operator is what is tested
  '' + value,
  [value].join(),
  String(value),
  util.format('%s', value),
  util.format(value),
  new Error(value).message,
];

t.test('a string has its codes if either stream has colour, and only while auto is on', async (t) => {
  const distinct = () => [...new Set(stringsOf(red))];
  t.strictSame(withAuto(distinct), [RED]);
  t.strictSame(withAuto(distinct, terminal(), sink()), [RED]);
  t.strictSame(withAuto(distinct, sink(), sink()), ['x']);
  t.strictSame(withStandardStreams(terminal(), terminal(), distinct), ['x']);
});

t.test('it has the same text as without auto', async (t) => {
  const values = [
    ansi('docs').link('https://h/', { fallback: true }),
    ansi({ a: [1] }).bold,
    markup`{visible a}{red b}`,
    markdown('# T\n\n`a` ~~b~~ [c](https://h/)\n\n```js\nlet a;\n```\n> q'),
    table([{ a: red, b: 1 }], { border: 'line' }),
    box(list([red]), { background: 'blue' }),
    code('let a = 1;', { language: 'js', marks: [{ line: 1, column: 5 }] }),
    diff('a b', 'a c'),
  ];
  for (const value of values) {
    const text = withAuto(() => `${value}`);
    t.ok(text.includes('\x1b'));
    t.equal(strip(text), `${value}`);
  }
});

t.test('the marks that stand for a style in plain text both have that style', async (t) => {
  t.equal(
    withAuto(() => `${markdown('~~a~~ b')}`),
    '\x1b[9m~~a~~\x1b[29m b',
  );
});

t.test('a styled number is still read as a number', async (t) => {
  const four = ansi(4).red;
  t.strictSame(
    withAuto(() => [Number(four), four * 2, util.format('%d', four)]),
    [4, 8, '4'],
  );
});

t.test('every maker of strings follows the higher level, unless its own is set', async (t) => {
  const made = () => [style.red('x'), chalk5.red('x'), printer('red')('x'), color('red', 'x').build()];
  t.strictSame(withAuto(made), [RED, RED, RED, RED]);
  t.strictSame(withStandardStreams(sink(), terminal(), made), ['x', 'x', 'x', 'x']);
  withAuto(() => {
    t.match(gradient('#f00', '#00f')('ab'), '38;2;255;0;0');
    t.equal(new style.Chalk({ level: 0 }).red('x'), 'x');
    t.equal(style.supportsColor, false);
  });
});

t.test('what is promised to be plain stays plain', async (t) => {
  withAuto((out) => {
    t.equal(JSON.stringify([red, ansi`a${red}`]), '["x","ax"]');
    t.equal(util.inspect({ a: ansi`a${red}` }), "{ a: 'ax' }");
    const task = createTasks({ stream: sink() }).add(`a ${red}`);
    t.equal(task.label, 'a x');
    task.done();
    const entries = sink();
    new Logger({ transformer: new JSONTransformer(), outputters: { out: entries } }).info(`a ${red}`, red);
    t.equal(JSON.parse(entries.take()).message, 'a x x');
    new Logger({ timeformat: false }).log(`see ${ansi('docs').link('https://h/', { fallback: true })}`);
    t.equal(out.take(), 'see docs (https://h/)\n');
  });
});

t.test('each stream lowers strings, draws values, and passes the rest', async (t) => {
  withAuto((out, err) => {
    for (const stream of [out, err]) {
      stream.write(`${RED}\x1b[2K`);
      stream.write(red);
      stream.write(RED, 'utf8');
      stream.write(Buffer.from(RED));
      stream.write(RED, 'latin1');
      t.throws(() => stream.write(1), { code: 'ERR_INVALID_ARG_TYPE' });
      stream.end(red);
    }
    t.equal(out.take(), `x\x1b[2Kxx${RED}${RED}x`);
    t.equal(err.take(), `${RED}\x1b[2K${RED.repeat(5)}`);
  });
  setEnvironment({ COLORTERM: '', TERM: 'xterm', CI: 'true' });
  withAuto((_, err) => {
    err.write(render(ansi('x').hex('#cd0000').link('https://h/'), 3));
    t.equal(err.take(), RED);
  });
});

t.test('where the writes end makes no difference', async (t) => {
  const pieces = ['a', '\n', RED, '\x1b[38;2;1;2;3m', '\x1b[2K', '\x1b]0;t\x07', '\x1b7'];
  pieces.push('\x1b]8;;https://h/\x1b\\', '\x1b]8;id=1;h\x9c', '\x1b]8;;\x07');
  const texts = fc.array(fc.constantFrom(...pieces)).map((list) => list.join(''));
  setEnvironment({ COLORTERM: '', TERM: 'xterm-256color' });
  holds(t, [texts, fc.integer({ min: 1, max: 9 })], (text, size) =>
    withAuto((out, err) => {
      for (const stream of [out, err])
        for (let index = 0; index < text.length; index += size) stream.write(text.slice(index, index + size));
      assert.deepEqual([out.take(), err.take()], [adapt(text, 0), adapt(text, 2)]);
    }),
  );
});

t.test('an unfinished sequence goes out before bytes, at the end, at an exit and at restore', async (t) => {
  const endings = {
    bytes: (out) => out.write(Buffer.alloc(0)),
    end: (out) => out.end(),
    'a last text': (out) => out.end(''),
    exit: () => process.listeners('exit').at(-1)(),
    restore,
  };
  for (const [name, ending] of Object.entries(endings))
    withAuto((out) => {
      out.write('a\x1b[3');
      t.equal(out.take(), 'a');
      ending(out);
      t.equal(out.take(), '\x1b[3', name);
    });
  withAuto((out) => {
    out.write(`\x1b]8;;${'a'.repeat(20_000)}`);
    t.equal(out.take().length, 20_005);
  });
});

t.test('nothing is held back once the exit has begun, since no later write may come', async (t) => {
  t.intercept(process, '_exiting', { value: true });
  withAuto((out) => {
    out.write('a\x1b[3');
    t.equal(out.take(), 'a\x1b[3');
  });
});

t.test('text with no ESC is never touched, though wrong decoding gives it C1 characters', async (t) => {
  const texts = ['jesteśmy', 'oś', 'ĝ8;;xĜ'].map((text) => Buffer.from(text).toString('latin1'));
  withAuto((out) => {
    for (const text of texts)
      for (const before of ['', `${RED}\x1b[2K`]) {
        out.write(before + text);
        t.equal(out.take(), adapt(before, 0) + text);
      }
  });
  const { out } = useConsole(t, sink());
  init({ adapt: true });
  console.log(RED, texts[0]);
  t.equal(out.take(), `x ${texts[0]}\n`);
});

t.test("a stream's default encoding counts as if it were given", async (t) => {
  withAuto((out) => {
    out.setDefaultEncoding('latin1').write(RED);
    out.write(RED, 'utf-8');
    t.equal(out.take(), `${RED}x`);
  });
  const bare = { write: (text) => text };
  t.equal(
    withAuto(() => bare.write(RED), bare),
    'x',
  );
});

t.test('a saved write goes to the stream that it is called on, and is adapted for that one', async (t) => {
  const file = sink();
  withAuto((out, err) => {
    const { write } = out;
    write.call(err, RED);
    write.call(file, RED);
    err.write.call(out, RED);
    write(RED);
    ({ write }).write(RED);
    t.strictSame([out.take(), err.take(), file.take()], ['xxx', RED, RED]);
  });
});

t.test('an endless chain of causes does not hold up the crash', async (t) => {
  const endless = () => Object.defineProperty(new Error(RED), 'cause', { get: endless });
  const main = () => {
    auto();
    throw endless();
  };
  t.equal((await run(main, { stdout: {} })).error.message, 'x');
});

t.test("return values and callbacks are the stream's own", async (t) => {
  const out = sink({ _write: () => {} });
  withAuto(() => t.strictSame([out.write(RED), out.write('a'.repeat(70_000))], [true, false]), out);
  await t.resolves(new Promise((resolve) => withAuto((pipe) => pipe.write('\x1b[', resolve))));
});

t.test('another patch of write may come before or after, and auto() mends a careless undoing', async (t) => {
  const shout = (stream) => {
    const { write } = stream;
    stream.write = (text) => write.call(stream, `${text}!`);
    return () => Object.assign(stream, { write });
  };
  const out = sink();
  const undo = shout(out);
  withAuto(() => {
    shout(out);
    out.write(RED);
    undo();
    auto();
    out.write(RED);
  }, out);
  out.write(RED);
  t.equal(out.take(), `x!!x${RED}`);
});

t.test('a styled value that is written lands above live rows', async (t) => {
  const screen = createTerminal();
  withAuto(
    () => {
      const task = createTasks({ stream: screen }).add('a');
      screen.write(ansi`${red}\n`);
      task.done();
    },
    screen,
    screen,
  );
  t.match(screen.markup(), /^\{red x\}\n\{green ✔\} a/);
});

t.test('the text of an uncaught error is lowered for stderr, unless the program handles it', async (t) => {
  const crash = async (listens) => {
    const main = () => {
      auto();
      if (listens) process.on('uncaughtException', () => process.exit(1));
      throw new AggregateError([new Error(red)], `a ${red}`, { cause: new Error(red) });
    };
    const { error } = await run(main, { stdout: {} });
    return [error.stack.split('\n')[0], error.cause.message, error.errors[0].message];
  };
  t.strictSame(await crash(false), ['AggregateError: a x', 'x', 'x']);
  t.strictSame(await crash(true), [`AggregateError: a ${RED}`, RED, RED]);
});

t.test('a run or capture has an auto of its own, and leaves that of the test as it was', async (t) => {
  const main = () => {
    console.log(`${red}`);
    console.error(`${red}`);
  };
  const shown = ({ stdout, stderr }) => [stdout.markup(), stderr.markup()];
  t.strictSame(shown(await run(() => main(auto()), { stderr: {} })), ['x', '{red x}']);
  t.strictSame(shown(await run(main, { stderr: {} })), ['x', 'x']);
  auto();
  t.strictSame(shown(await capture(main, { stdout: {} })), ['{red x}', 'x']);
  init.mode = 'always';
  t.equal(`${red}`, RED);
  restore();
});

t.test('a console that writes around the streams adapts by itself', async (t) => {
  globalThis.Bun = {};
  t.teardown(() => delete globalThis.Bun);
  const { _stdout } = console;
  console._stdout = sink();
  withAuto(() => console.log(RED));
  const text = console._stdout.take();
  console._stdout = _stdout;
  t.equal(text, 'x\n');
});

t.test("a styler's link keeps its address in a stream that takes links out", async (t) => {
  const written = withAuto((out) => {
    out.write(style.link('https://a.test', 'docs'));
    return out.take();
  });
  t.equal(written, 'docs (https://a.test)');
});
