const { textOf } = require('./property');

/** Markdown texts in which every kind of block meets every other. No reference is defined after its use. */
const MARKDOWN = textOf(
  [
    ...['\n', '\n', '\n', '\n\n', '\r\n', '  ', '    ', '\t', 'word ', 'some longer words ', '日本語', '😀', 'é'],
    ...['# ', '\n## ', '\n===', '\n---', '\n- ', '\n1. ', '\n7) ', '\n  - ', '- [x] ', '\n> ', '> [!TIP]\n'],
    ...['\n```js\n', '\n```python\n', '\n```\n', '~~~', '/*', '*/', '"""', 'if', '\n   ```\n', '\na\nb\nc\nd\n'],
    ...['**', '*', '_', '~~', '`', '[link](https://a.test)', '[', '](', '<br>', '<div>', '<!--', '-->', '&#27;'],
    ...['\n|a|b|\n|-|-:|\n', '|', 'key: 1\n', '\n\n[unused]: /address\n', '"title'],
  ],
  40,
);

module.exports = { MARKDOWN };
