const { readFileSync, readdirSync } = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./project');

const PAGES = ['README.md', ...readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

/** Every fenced block of the manual. A `text` block right after an example is the `output` of it. */
const EXAMPLES = PAGES.flatMap((page) => {
  const text = readFileSync(path.join(ROOT, page), 'utf8');
  return [...text.matchAll(/^```(\w*)\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?/gms)].map((match) => {
    const [, language, code, output] = match;
    return { name: `${page}:${text.slice(0, match.index).split('\n').length}`, language, code, output };
  });
});

module.exports = { PAGES, EXAMPLES };
