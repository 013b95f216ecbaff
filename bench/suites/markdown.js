const { Writable } = require('node:stream');
const { heapGrowth, inputs, timeInside, word } = require('../common');

const sentence = (at) =>
  `The ${word(at)} step reads **${word(at + 1)}** from \`${word(at + 2)}\`, and then [checks it](https://example.com/${at}). `;
const codeLine = (at) => `const entry${at} = await read('${word(at)}', { limit: ${at} }); // ${word(at + 1)}\n`;
const item = (at) => `- ${sentence(at)}\n`;
const HEAD = '| name | size | note |\n| --- | --: | --- |\n';
const row = (at) => `| ${word(at)} | ${at * 37} | *${word(at + 3)}* |\n`;
const some = (count, make, from) => Array.from({ length: count }, (_, at) => make(from + at)).join('');
const section = (at) =>
  `## Part ${at}\n\n${some(4, sentence, at)}\n\n${some(3, item, at)}\n\`\`\`js\n${some(6, codeLine, at)}\`\`\`\n\n${HEAD}${some(4, row, at)}\n`;

/** Each shape of answer, as its start and the piece that it repeats. */
const SHAPES = {
  'an answer': ['', section],
  'one code block': ['```js\n', codeLine],
  'one list': ['', item],
  'one table': [HEAD, row],
  'one paragraph': ['', (at) => `${sentence(at)}\n`],
  formulas: ['', (at) => `So $x_${at % 9}^2 \\le \\alpha$ holds:\n\n$$\n\\frac{a+${at}}{2} = \\sum_{i=1}^n i\n$$\n\n`],
  'dollar signs': ['', (at) => `The ${word(at)} costs $${at} in $HOME, `],
  tags: [
    '',
    (at) => `<details><summary>${word(at)}</summary>\n\n<b>${at}</b> and <kbd>Ctrl</kbd><br>\n\n</details>\n\n`,
  ],
};

function texts(size, shape = 'an answer') {
  const [start, next] = SHAPES[shape];
  return inputs((index) => {
    let text = start;
    for (let at = index; text.length < size; at++) text += next(at);
    return text;
  }, 4);
}

const piecesOf = (text) => text.match(/.{1,4}/gs);

/** A terminal that counts what it is given. */
function terminal() {
  const write = (text, _encoding, done) => {
    stream.bytes += Buffer.byteLength(text);
    done();
  };
  const stream = Object.assign(new Writable({ write }), { isTTY: true, columns: 100, rows: 40, bytes: 0 });
  return stream;
}

async function markedTerminal() {
  const { Marked } = await import('marked');
  const { markedTerminal } = await import('marked-terminal');
  const marked = new Marked(markedTerminal({ width: 100, reflowText: true }));
  // Its highlighter complains of each language whose name has not fully arrived.
  console.error = () => {};
  return (text) => marked.parse(text);
}

/** Each side gives the function that streams a text to a terminal, and gives the bytes written. */
const ours = (options) => async (text) => {
  const stream = terminal();
  const markdown = require('ttytint/markdown').createMarkdownStream({ stream, ...options });
  await require('node:stream/promises').pipeline(piecesOf(text), markdown);
  return stream.bytes;
};
async function theirs() {
  const draw = await markedTerminal();
  const { createLogUpdate } = await import('log-update');
  return (text) => {
    const stream = terminal();
    const update = createLogUpdate(stream, { showCursor: true });
    let arrived = '';
    for (const piece of piecesOf(text)) update(draw((arrived += piece)));
    update.done();
    return stream.bytes;
  };
}
const over = (text, work) => (call) => work(text(call));

const cells = (call) => Array.from({ length: 20 }, (_, at) => [word(at), at === 7 ? call : at * 37, word(at + 3)]);

module.exports = [
  {
    name: 'markdown: a 100 kB document with code and tables',
    target: 0.45,
    batch: 1,
    sides: {
      ttytint() {
        const { render } = require('ttytint');
        const { markdown } = require('ttytint/markdown');
        return over(texts(100_000), (text) => render(markdown(text), { level: 3, columns: 100 }));
      },
      'marked-terminal': async () => over(texts(100_000), await markedTerminal()),
    },
  },
  {
    name: 'start-up: load ttytint/markdown and draw a paragraph',
    target: 0.25,
    timesItself: true,
    rounds: 15,
    sides: {
      ttytint: () => timeInside("require('ttytint').render(require('ttytint/markdown').markdown('a *b*'), 3);"),
      'marked-terminal': () =>
        timeInside("new (require('marked').Marked)(require('marked-terminal').markedTerminal()).parse('a *b*');"),
    },
  },
  {
    name: 'markdown: a 20 kB answer in pieces of 4 characters, every frame drawn (target: 0.05×)',
    isSlow: true,
    // One run of the peers takes minutes, so a single run of each side gives both figures.
    async report() {
      const results = [];
      for (const stream of [ours({ frequency: 0 }), await theirs()]) {
        const start = performance.now();
        results.push([(await stream(texts(20_000)(0))) / 1000, (performance.now() - start) / 1000]);
      }
      const figures = ['kB', 's'].map((unit, index) => {
        const [mine, other] = results.map((result) => result[index]);
        const verdict = mine / other > 0.05 ? ' **miss**' : '';
        return `${mine.toFixed(1)} ${unit} against ${other.toFixed(1)} ${unit}, ${(mine / other).toFixed(3)}×${verdict}`;
      });
      return `${figures.join('; ')} (marked-terminal with log-update)`;
    },
  },
  ...Object.keys(SHAPES).map((shape) => ({
    name: `markdown: streaming 200 kB as ${shape}`,
    target: 15,
    batch: 1,
    rounds: 1,
    fewestTurns: 3,
    sides: {
      ttytint: () => over(texts(200_000, shape), ours()),
      '20 kB of it': () => over(texts(20_000, shape), ours()),
    },
  })),
  {
    name: 'markdown: memory over 100,000 streamed list items',
    report: () =>
      heapGrowth(
        "const stream = require('ttytint/markdown').createMarkdownStream();",
        "stream.write('- item **' + call + '**\\n')",
        100_000,
      ),
  },
  {
    name: 'markdown: a live table of 20 rows with one cell changing',
    target: 0.5,
    batch: 16,
    sides: {
      ttytint() {
        const stream = terminal();
        const { table } = require('ttytint/blocks');
        const live = require('ttytint/status').createLive({ stream, frequency: 0 });
        return (call) => {
          live.update(table(cells(call), { border: 'line' }));
          return stream.bytes;
        };
      },
      async 'cli-table3 with log-update'() {
        const stream = terminal();
        const Table = require('cli-table3');
        const update = (await import('log-update')).createLogUpdate(stream, { showCursor: true });
        return (call) => {
          const table = new Table({ style: { compact: true } });
          table.push(...cells(call));
          update(table.toString());
          return stream.bytes;
        };
      },
    },
  },
];
