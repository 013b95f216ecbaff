const { readFileSync, readdirSync, symlinkSync } = require('node:fs');
const path = require('node:path');
const { Project, ROOT, installed } = require('./project');

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

const EXAMPLE = /^```(\w*)\n(.*?)^```\n(?:\n(`{3,})text\n(.*?)^\3\n)?(?:\n!\[[^\]]*\]\(([^)]*\.svg)\))?/gms;

/** Every fenced block of the manual. A `text` block right after an example is its `output`, and an image its `picture`. */
const EXAMPLES = PAGES.flatMap((page) => {
  const text = readFileSync(path.join(ROOT, page), 'utf8');
  return [...text.matchAll(EXAMPLE)].map((match) => {
    const [, language, code, , output, link] = match;
    const picture = link && path.join(ROOT, page, '..', link);
    return { name: `${page}:${text.slice(0, match.index).split('\n').length}`, language, code, output, picture };
  });
});

/** The `@example` of each doc comment. */
const HOVER_EXAMPLES = readdirSync(path.join(ROOT, 'lib'), { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .flatMap((name) =>
    [...readFileSync(path.join(ROOT, 'lib', name), 'utf8').matchAll(/@example\n(.*?)\*\//gs)].map(([, code]) => ({
      name: `lib/${name}`,
      language: 'js',
      code: code.replace(/^ *\* ?/gm, ''),
    })),
  );

/** A folder with all that the examples use. */
function exampleProject(t) {
  const linked = ['ttytint', 'chalk', 'commander', 'yargs', 'rolldown', 'typescript', '@clack/prompts'];
  linked.push('@codemirror/legacy-modes', 'p-map');
  const project = new Project(t, { 'app.js': "console.log('hello');" }, linked);
  symlinkSync(installed('.bin/pino-pretty'), project.path('node_modules/.bin/pino-pretty'));
  return project;
}

const fileFor = (code) => (/^(?:import|export) /m.test(code) ? 'example.mjs' : 'example.cjs');

function runExample(project, { language, code }) {
  if (language === 'sh') return project.piped(`set -e; exec 2>&1; ${code}`);
  const file = fileFor(code);
  project.write(file, code);
  return project.piped(`node ${file} 2>&1`);
}

/** The output of an example, with words in place of what differs from run to run. */
function steadyOutput(text, project) {
  return text
    .replaceAll(project.folder, '<folder>')
    .replace(/\d{4}-\d\d-\d\d[T ][\d:.]+(?:Z|[+-]\d\d:?\d\d)?|\d\d:\d\d:\d\d(?:\.\d+)?/g, '<date>')
    .replace(/\b\d+(?:\.\d+)?m?s\b/g, '<time>')
    .replace(/\d+ frames of Node/g, '<count> frames of Node')
    .replace(/\bv\d+\.\d+\.\d+/g, '<version>');
}

module.exports = { steadyOutput, PAGES, EXAMPLES, HOVER_EXAMPLES, exampleProject, fileFor, runExample };
