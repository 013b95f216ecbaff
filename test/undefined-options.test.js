/** The types let every option be undefined, so that must mean the same as leaving it out. */
const t = require('tap');
const blocks = require('../lib/blocks/index.ts');
const { gradient } = require('../lib/gradient/index.ts');
const { toHtml } = require('../lib/html/index.ts');
const { ansi, defaults, render } = require('../lib/index.ts');
const layout = require('../lib/layout/index.ts');
const { Logger, TextTransformer } = require('../lib/log/index.ts');
const { markdown } = require('../lib/markdown/index.ts');
const { createMarkup } = require('../lib/markup/index.ts');
const { replay } = require('../lib/replay/index.ts');
const report = require('../lib/report/index.ts');
const { createTasks } = require('../lib/status/index.ts');
const { capture, createTerminal } = require('../lib/testing/index.ts');
const { theme } = require('../lib/theme/index.ts');

const ERROR = new Error('a');
function tasksWith(set, task, output) {
  const stream = createTerminal();
  const started = createTasks({ ...set, stream }).add('a', task);
  started.output(output).write('b');
  started.fail();
  return stream.text();
}
const printed = async (work, options) => (await capture(work, { stdout: {}, ...options })).stdout.output;
const logged = (options) => printed(() => new Logger({ ...options, timeformat: false }).info('a'));
async function whileSet(undo, read) {
  const result = await read();
  undo();
  return result;
}

const USES = {
  'level columns links unicode live background': (o) => render(blocks.box('a'), o),
  fallback: (o) => ansi('a').link('https://example.com', o),
  'log info warn error debug': (o) => whileSet(defaults(o), () => printed(() => console.info('a'))),
  'format parameters params': (o) => whileSet(defaults({ log: o }), () => printed(() => console.log('a'))),
  'interpolation hsvSpin reverse loop': (o) => gradient(['red', 'blue'], o)('abc'),
  position: (o) => gradient(['red', { color: 'lime', ...o }, 'blue'])('abc'),
  ambiguousIsNarrow: (o) => layout.width('±', o),
  'position ellipsis preferTruncationOnSpace': (o) => layout.truncate('abc def', 6, o),
  'hard trim wordWrap': (o) => layout.wrap('abcdef gh', 4, o),
  'titleAlign border padding margin align position borderStyle style background width height': (o) =>
    blocks.box('a', o),
  'min max': (o) => blocks.block(() => ['a'], o),
  marker: (o) => blocks.list(['a'], o),
  'borderStyle style titleAlign align': (o) => blocks.rule('a', o),
  'gap ratio': (o) => blocks.sideBySide(['a', 'b'], o),
  'span rowSpan verticalAlign align': (o) => blocks.table([[blocks.cell('a', o)]]),
  'columns border footer padding borderStyle width head rules verticalAlign stack headStyle': (o) =>
    blocks.table([{ a: 1 }], o),
  'key align style format min max overflow priority': (o) => blocks.table([{ a: 1 }], { columns: [o] }),
  'vertical horizontal topJoin bottomJoin leftJoin rightJoin cross': (o) =>
    blocks.table([{ a: 1, b: 2 }], {
      border: {
        ...o,
        topLeft: '1',
        top: '2',
        topRight: '3',
        right: '4',
        bottomRight: '5',
        bottom: '6',
        bottomLeft: '7',
        left: '8',
      },
    }),
  children: (o) => blocks.tree({ label: 'a', ...o }),
  'aliases patternAliases pre post delimiters': (o) => createMarkup(o)('<red>a</red>'),
  'color backgroundColor bold underline italic padLeft padRight': (o) =>
    createMarkup({ aliases: { x: o } })('<x>a</x>'),
  'classes page title columns': (o) => toHtml('\x1b[31ma', o),
  'columns rows timestamps': (o) => replay('a\rb', o),
  'error warning border': (o) => whileSet(theme(o), () => render(blocks.box('a'), 1)),
  'group level logLevel outputters also transformer labels': logged,
  'colorMap colors forceColors': (o) => logged({ transformer: new TextTransformer(o) }),
  'INFO GROUP TIME': (o) => logged({ transformer: new TextTransformer({ colorMap: o, forceColors: true }) }),
  'frequency width quiet live heartbeat signals readline collapse prefixWidth verbose durations marks spinner bar': (
    o,
  ) => tasksWith(o),
  'pending done failed': (o) => tasksWith({ marks: o }),
  'total start unit collapse pending hidden': (o) => tasksWith({}, o),
  'rows keep prefix prefixWidth commands onLine': (o) => tasksWith({}, {}, o),
  'when first last': (o) => tasksWith({}, {}, { keep: o }),
  'context numbers firstLine language path highlight': (o) => report.code('a', o),
  'severity context numbers firstLine language path highlight': (o) =>
    report.diagnostic({ message: 'a', source: 'b', ...o }),
  format: (o) => report.diagnostics([{ message: 'a' }], o),
  'context labels': (o) => report.diff('a', 'b', o),
  'source context fold': (o) => report.trace(ERROR, o),
  'width partial': (o) => markdown('*a', o),
  'stdout stderr': (o) => printed(() => console.log('a'), { ...o, stdout: o.stdout }),
  'columns rows level links unicode live': (o) => render(blocks.rule(), createTerminal(o)),
};

t.test('an option that is undefined counts as left out', async (t) => {
  for (const [names, use] of Object.entries(USES)) {
    const options = Object.fromEntries(names.split(' ').map((name) => [name, undefined]));
    t.test(names, async (t) => t.equal(render(await use(options), 3), render(await use({}), 3)));
  }
});
