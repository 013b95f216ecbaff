const assert = require('node:assert/strict');
const t = require('tap');
const { list } = require('../../lib/blocks/index.ts');
const { stylesheet, toHtml } = require('../../lib/html/index.ts');
const { ansi } = require('../../lib/index.ts');
const { SEQUENCE_PIECES, holds, textOf } = require('../helpers/property');

const linked = (url) => `\x1b]8;id=1;${url}\x07x\x1b]8;;\x07`;

t.test('styles are inline, as in the browser console, and other sequences go', async (t) => {
  t.equal(
    toHtml('a\x1b[1;31mb\x1b[2K\x1b[22mc\x1b[md\x1b['),
    'a<span style="color:rgb(205,0,0);font-weight:bold">b</span><span style="color:rgb(205,0,0)">c</span>d',
  );
  t.equal(
    toHtml(list([ansi('a b').italic]), { columns: 3 }),
    '• <span style="font-style:italic">a</span>\n  <span style="font-style:italic">b</span>',
  );
  t.equal(toHtml(ansi('a').red.inverse), '<span style="color:Canvas;background-color:rgb(205,0,0)">a</span>');
  t.equal(toHtml('\x1b[4:3ma'), '<span style="text-decoration:underline">a</span>');
});

t.test('text stays text', async (t) => {
  t.equal(toHtml('<b>&amp;"\'\r\n\0\u202e\x9b1m'), '&lt;b&gt;&amp;amp;&quot;&#39;\n\\x00\\u202e');
  holds(t, [textOf([...SEQUENCE_PIECES, '<', '>', '"', '&', '\x1b]8;;http://h/'], 16)], (text) => {
    assert.match(
      toHtml(text),
      /^(?:[^<>"\x1b]|<(span|a)(?: href="http:[^<>"]*")?(?: style="[\w :;,()%-]+")?>[^<>"\x1b]+<\/\1>)*$/,
    );
  });
});

t.test('only http, https and mailto links are anchors', async (t) => {
  t.equal(toHtml(linked('HTTPS://h/?a&"><b>')), '<a href="HTTPS://h/?a&amp;&quot;&gt;&lt;b&gt;">x</a>');
  t.equal(toHtml(ansi('x').bold.link('mailto:a@h')), '<a href="mailto:a@h" style="font-weight:bold">x</a>');
  for (const url of ['javascript:alert(1)//http://h', ' http://h', 'data:text/html,x', 'file:///h', '//h'])
    t.equal(toHtml(linked(url)), 'x');
});

t.test('each class is in the stylesheet, and truecolor stays inline', async (t) => {
  const classesOf = (value) => toHtml(value, { classes: true }).replace(/^<span (.*)>x<\/span>$/, '$1');
  const x = ansi('x');
  t.strictSame(
    [x.red.bold, x.bgYellow, x.black.bgAnsi256(99), x.green.dim.strike.underline, x.hex('#123').italic, x.inverse].map(
      classesOf,
    ),
    [
      'class="tt-fg1 tt-bold"',
      'class="tt-on-bg2 tt-bg3"',
      'class="tt-fixed0 tt-bg99"',
      'class="tt-dim2 tt-underline-strike"',
      'class="tt-italic" style="color:rgb(17,34,51)"',
      'class="tt-on-inverse tt-inverse"',
    ],
  );
  t.match(stylesheet(), '.tt-bg3{background-color:rgb(205,205,0)}');
});

t.test('a page has its title and theme', async (t) => {
  t.match(
    toHtml(ansi('x').red, { page: true, title: '</title>' }),
    /^<!doctype html>.*<title>&lt;\/title&gt;<\/title>.*dark.*var\(--tt-1,.*<\/html>\n$/s,
  );
  t.match(toHtml('x', { page: true, classes: true }), stylesheet());
  t.throws(() => toHtml('x', { class: true }), { message: /did you mean "classes"/ });
});

t.test('endless colours and links all come out right', async (t) => {
  const colors = Array.from({ length: 5000 }, (_, index) => `${index >> 8},${index & 255},0`);
  const text =
    colors.map((color) => `\x1b[38;2;${color.replaceAll(',', ';')}mx`).join('') + linked(`http://${'h'.repeat(99)}`);
  t.strictSame(toHtml(text).match(/(?<=rgb\()[\d,]+/g), [...colors, colors.at(-1)]);
});
