/** ttytint-core and ttytint in one process, as when a library uses the one and its application the other. */
const t = require('tap');
const { box, rule } = require('../../../lib/blocks/index.ts');
const full = require('../../../lib/index.ts').default;
const { showErrors } = require('../../../lib/report/index.ts');
const { capture } = require('../../../lib/testing/index.ts');
const { theme } = require('../../../lib/theme/index.ts');
const { requireAfresh } = require('../../helpers/afresh');
const { sink, terminal, useConsole, withStandardStreams } = require('../../helpers/streams');

const small = requireAfresh('kernel/entries/index.ts').default;

/** Prints what needs the full package, by itself and inside values of the small one. */
function printRichValues() {
  const { ansi } = full;
  console.log('before', box('a b c d e f g h'), 'after');
  console.group();
  console.log(rule());
  console.groupEnd();
  console.log(ansi('x').color('brand'), { inside: ansi(1).color('brand'), small: small.ansi(2).red });
  console.log(ansi('%s!').color('brand'), 'format');
  console.log(ansi({ a: 1 }).color('brand'), small.ansi`${ansi('docs').link('https://h/', { fallback: true })}`.bold);
  console.log(ansi('\x1b[2J').safe, ansi(small.ansi('y').red).bold);
}

function printedAfter(t, ...starts) {
  const { out } = useConsole(t, terminal({ columns: 12 }));
  for (const start of starts) start();
  printRichValues();
  small.restore();
  return out.take();
}

t.test('the full package loses nothing, whoever patches and in whatever order', async (t) => {
  t.teardown(theme({ brand: 'magenta' }));
  const { log } = console;
  const expected = printedAfter(t, full);
  t.match(expected, /^before\n.{11}\n.*\x1b\[35mformat!/s);
  for (const starts of [[small, full], [full, small], [full, () => small(null, null, true)], [small], [small, small]])
    t.equal(printedAfter(t, ...starts), expected);
  t.equal(console.log, log);
});

t.test('they share the mode and default styles, and the console is patched once', async (t) => {
  const { out } = useConsole(t, sink());
  const { log } = console;
  small.defaults({ log: { format: 'red' } });
  full();
  t.equal(full.console.log, log);
  small.mode = 'always';
  t.teardown(showErrors());
  console.log('x');
  console.info(Object.assign(new Error('e'), { stack: 'Error: e' }));
  t.match([full.mode, out.take()], ['always', /^\x1b\[31mx\x1b\[39m\n\x1b\[\d+m.*Error/]);
  full.restore();
  t.equal(console.log, log);
});

t.test("a capture patches its console where only the small package has patched the process's", async (t) => {
  useConsole(t);
  require('../../../lib/kernel/entries/register.ts');
  const { stdout } = await capture(() => console.log('%s', small.ansi('x').red), { stdout: {} });
  t.equal(stdout.markup(), '{red x}');
});

t.test("the full package takes over the small one's auto, in the wider of the two forms", async (t) => {
  useConsole(t);
  const [smallAuto, fullAuto] = [requireAfresh('kernel/entries/auto.ts'), require('../../../lib/auto/stderr.ts')];
  full.restore();
  process.env.FORCE_HYPERLINK = '0';
  const out = terminal();
  withStandardStreams(out, sink(), () => {
    for (const { auto } of [smallAuto, fullAuto]) {
      auto();
      out.write('\x1b]8;;u\x07a');
    }
    full.restore();
  });
  t.equal(out.take(), '\x1b]8;;u\x07aa');
});
