const { render } = require('../../lib/index.ts');
const { markdown } = require('../../lib/markdown/index.ts');
const { textOf } = require('./property');

/** Markdown texts in which every kind of block meets every other. No reference is defined after its use. */
const MARKDOWN = textOf(
  [
    ...['\n', '\n', '\n', '\n\n', '\r\n', '  ', '    ', '\t', 'word ', 'some longer words ', '日本語', '😀', 'é'],
    ...['# ', '\n## ', '\n===', '\n---', '\n- ', '\n1. ', '\n7) ', '\n  - ', '- [x] ', '\n> ', '> [!TIP]\n'],
    ...['\n```js\n', '\n```python\n', '\n```\n', '~~~', '/*', '*/', '"""', 'if', '\n   ```\n', '\na\nb\nc\nd\n'],
    ...['**', '*', '_', '~~', '`', '[link](https://a.test)', '[', '](', '<br>', '<div>', '<!--', '-->', '&#27;'],
    ...['\n|a|b|\n|-|-:|\n', '|', 'key: 1\n', '\n\n[unused]: /address\n', '"title'],
    ...['$x^2$', '$', '\n$$\n', '\\[', '\\alpha', '\n• ', '\n```md\n', '\n[^1]: ', ':tada:', '\n# c\n', 'C:\\a\\'],
    ...[
      '<b>',
      '</b>',
      '\n<ul><li>a<li>',
      '\n<pre>',
      '</pre>',
      '\n<think>\n',
      '<a href="u">',
      '\n<table><tr><td>',
      '</div>',
      ...[
        '\n<ol>\n',
        '\n<li>',
        '</li>',
        '\n</ol>',
        '\n<blockquote>\n',
        '\n</blockquote>',
        '\n<td rowspan=2>\n',
        '\n</table>',
        '\n<h2>\n',
      ],
    ],
  ],
  40,
);

const plain = (text, columns = Infinity, more = {}) => render(markdown(text), { level: 0, columns, ...more });
/** The text with links on, each written as `<address|text>`. */
const linked = (text) =>
  render(markdown(text), { level: 0, links: true }).replace(/\x1b\]8;;(.+?)\x1b\\(.*?)\x1b\]8;;\x1b\\/g, '<$1|$2>');

module.exports = { MARKDOWN, plain, linked };
