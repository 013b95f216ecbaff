/** Whole lines that get past the decoder and the player come out as they would have through them. */
const fc = require('fast-check');
const t = require('tap');
const { htmlLines } = require('../../bin/commands/html-lines.ts');
const { byteCodec } = require('../../bin/input/bytes.ts');
const { stripLines } = require('../../bin/input/strip-lines.ts');
const { converterFor } = require('../../lib/html/page.ts');
const { strip } = require('../../lib/index.ts');
const { replay } = require('../../lib/replay/index.ts');
const { IS_FULL } = require('../helpers/full');
const { Project } = require('../helpers/project');
const { holds, SEQUENCE_PIECES, textOf } = require('../helpers/property');

const project = new Project(t).useCommandSources();

t.test('stripLines is strip, also for a title or an address with bytes that look like controls', async (t) => {
  t.equal(String(stripLines(Buffer.from('\x1b]0;✓ ok\x07a ✓\x1b[1m§\n'))), 'a ✓§\n');
  holds(t, [textOf([...SEQUENCE_PIECES, '✓', '”', '§'], 20)], (text) => {
    const [bytes, codec] = [Buffer.from(`${text}\n`), byteCodec()];
    return stripLines(bytes)?.equals(codec.encode(strip(codec.decode(bytes, true)))) ?? /[\x90-\x9f]/.test(text);
  });
});

t.test('htmlLines is the HTML of the replayed lines, or nothing', async (t) => {
  const converter = converterFor(false, true);
  const pieces = ['a', '<', '"', '✓', '§', '\n', '\r\n', '\x1b[1mb\x1b[22m', '\x1b[31m', '\x1b[0m', '\x1b[m'];
  const odd = ['\r', '\t', '\x1b[A', '\x1b[', '\u202e', '\x85', '\ufeff'];
  holds(t, [fc.oneof(textOf(pieces), textOf([...pieces, ...odd]))], (text) => {
    const html = htmlLines(Buffer.from(`${text}\n`), converter);
    return html === undefined || String(html) === converter.convert(replay(`${text}\n`));
  });
  const colorful = '\x1b[1;4;31;42ma\x1b[0m\n'.repeat(50);
  t.equal(String(htmlLines(Buffer.from(colorful), converter)), converter.convert(colorful));
  t.equal(htmlLines(Buffer.from([0xff, 0x0a]), converter), undefined);
});

t.test('a long log gives the same page with and without the bypass', async (t) => {
  const lines = (count, text = 'a <line> of the log ✓') => `\x1b[32mok\x1b[39m ${text}\n`.repeat(count);
  const logs = {
    'a cursor move that reaches back': `${lines(9000)}\x1b[999Achanged\x1b[999B\r${lines(9000)}end`,
    'a style that stays open': `\x1b[1m${lines(9000)}`,
    'a line longer than a chunk': `${lines(5000)}${'x'.repeat(140_000)}\n${lines(5000)}`,
    'long lines': lines(150, 'x'.repeat(30_000)),
  };
  for (const [name, log] of Object.entries(logs).filter(([name]) => IS_FULL || /cursor|chunk/.test(name))) {
    project.write('a.log', log);
    // An encoding that is given has everything decoded.
    const command = 'cmp <(ttytint html a.log) <(ttytint html --encoding utf-8 a.log)';
    t.strictSame(project.piped(command), { stdout: '', stderr: '', status: 0 }, name);
  }
});

t.test('a piece with an 8-bit sequence goes through the filter whole', async (t) => {
  t.equal(project.piped('ttytint strip', { input: 'a\nb\x9b1mc\nd' }).stdout, 'a\nbc\nd');
});
