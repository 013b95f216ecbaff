const t = require('tap');
const { block, box } = require('../../../lib/blocks/index.ts');
const { canvasFor } = require('../../../lib/core/text/canvas.ts');
const { DESCRIBE } = require('../../../lib/kernel/text/mark.ts');
const { ansi, render, targetOf } = require('../../../lib/index.ts');
const { createStatus, createTasks } = require('../../../lib/status/index.ts');
const { createTerminal } = require('../../../lib/testing/index.ts');
const { setEnvironment, terminal } = require('../../helpers/streams');

const EMULATION = Symbol.for('ttytint.emulation');

/** Each variable with what it would change on a real terminal, as a function of the stream. */
const PROBES = [
  [{ COLUMNS: '9' }, (stream) => targetOf(stream).columns],
  [{ CLITHEME: 'light' }, (stream) => targetOf(stream).background],
  [
    { CLITHEME: 'light' },
    (stream) =>
      render(
        block((_, { background }) => [String(background)]),
        stream,
      ),
  ],
  [{ TTYTINT_THEME: 'error=blue' }, (stream) => render(ansi('a').color('error'), stream)],
  [{ TTYTINT_LIVE: '0' }, (stream) => targetOf(stream).live],
  [{ CI: '1' }, (stream) => targetOf(stream).live],
  [{ ACCESSIBLE: '1' }, (stream) => targetOf(stream).live],
  [{ GITHUB_ACTIONS: 'true' }, (stream) => render(box('##[a]'), stream)],
  [
    { TERM: 'linux' },
    (stream) => createTasks({ stream }).add('a').skip() ?? (stream.take?.() ?? stream.output).includes('○'),
  ],
];

t.test('a variable of the process reaches a real terminal, and no test terminal', async (t) => {
  for (const [variables, probe] of PROBES) {
    const isChanged = (makeStream) => {
      const [without, within] = [{}, variables].map((env) => setEnvironment(env) ?? probe(makeStream()));
      return without !== within;
    };
    t.strictSame([isChanged(terminal), isChanged(createTerminal)], [true, false], JSON.stringify(variables));
  }
});

t.test('what is held for a test terminal adds no listener to the process', async (t) => {
  const counts = () => ['exit', 'SIGINT'].map((event) => process.listenerCount(event));
  const before = counts();
  const tasks = createTasks({ stream: createTerminal({ live: false }) });
  tasks.add('a').add('b').done();
  t.strictSame(counts(), before);
});

t.test('version 0.4.0 finds its flag on a target, and its streams and targets are understood', async (t) => {
  setEnvironment({ GITHUB_ACTIONS: 'true' });
  t.strictSame(
    [createTerminal(), terminal()].map((stream) => canvasFor(stream).target.isEmulated),
    [true, false],
  );

  const { surroundings: _, ...stated } = createTerminal({ level: 0 })[EMULATION];
  const older = terminal({ [EMULATION]: stated });
  createStatus({ stream: older }).done('##[a]');
  t.equal(older.take(), '##[a]\n');

  const canvas = canvasFor(older);
  const target = { level: 0, columns: 20, links: false, unicode: false, isEmulated: true };
  t.match(
    box('##[a]')
      [DESCRIBE]()
      .compose(String, 0, { ...canvas, target }),
    '##[a]',
  );
});
