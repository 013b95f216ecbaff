/** Node's own report is the oracle: with `showErrors`, no file, line, message or name of it is lost. */
const t = require('tap');
const { Project } = require('../helpers/project');
const { linuxNodes, versionOf } = require('./nodes');

const project = new Project(t, {
  'bad.cjs': '1;\nlet = = 2;',
  'bad.mjs': '1;\nlet a = = 2;',
  'unlinked.mjs': "1;\nimport { nope } from 'node:fs';",
  'bad.json': '{',
  'routes/(admin)/edit.cjs': "module.exports = () => {\n  throw new Error('in brackets');\n};",
  'node_modules/dep/index.js':
    "module.exports = () => inner();\nfunction inner() {\n  throw new Error('in a dependency');\n}",
});

const FAILURES = [
  "throw new Error('plain');",
  'null.field;',
  "setTimeout(() => { throw 'a string'; });",
  "setTimeout(() => { throw { reason: 'an object' }; });",
  "const error = new Error('made here');\nsetTimeout(() => {\nthrow error; });",
  "setTimeout(() => { try { JSON.parse('{'); }\ncatch (error) { throw error; } });",
  "Promise.reject(new RangeError('rejected'));",
  "Promise.reject('no error');",
  "require('./bad.cjs');",
  "require('./bad.json');",
  "require('./missing');",
  "import('./bad.mjs');",
  "import('./unlinked.mjs');",
  "require('./routes/(admin)/edit.cjs')();",
  "require('dep')();",
  "const error = new Error('emitted');\nsetTimeout(() => new (require('events'))().emit('error', error));",
  "require('fs').createReadStream('absent.txt');",
  "class Timeout extends Error {}\nthrow new Timeout('late');",
  "const cause = new TypeError('below');\nthrow new AggregateError([new Error('member', { cause })], 'top');",
  "const error = new Error('top');\nerror.stack += '\\nCaused by: ' + new Error('appended').stack; throw error;",
  "const error = new Error('before'); error.stack;\nerror.message = 'after'; throw error;",
  "throw Object.freeze(Object.assign(new Error('frozen'), { deep: { a: { b: { c: 'buried' } } } }));",
  "throw Object.assign(new Error('outer'), { details: { inner:\nnew Error('nested') } });",
  "throw new DOMException('aborted', 'AbortError');",
  'eval(\'(function () { throw new Error("evaluated"); })()\');',
];

/** The places in the program's files, and the words of all lines but Node's frames and the source that it quotes. */
function factsOf(report) {
  const places = report.match(/[\w.]+\.[cm]?js:\d+/g) ?? [];
  const prose = report.replace(/^.*:\d+\n.*\n\s*\^*\n/, '').replace(/^\s*(?:at |\.\.\. \d+ lines|Node\.js v).*$/gm, '');
  return [...places, ...(prose.match(/[a-z]{4,}/gi) ?? [])].filter(
    (fact) => !['Error', 'cause', 'errors'].includes(fact),
  );
}

for (const node of linuxNodes()) {
  t.test(`Node ${versionOf(node)}`, async (t) => {
    for (const [ending, head] of [
      ['cjs', ''],
      ['mjs', "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"],
    ]) {
      for (const body of FAILURES) {
        project.write(
          `app.${ending}`,
          `${head} if (process.argv[2]) require('ttytint/report').showErrors({ fold: ({ file }) => file.startsWith('node:') });\n${body}\n`,
        );
        const [plain, traced] = ['', 'traced'].map((flag) => project.piped(`${node} app.${ending} ${flag}`));
        const lost = factsOf(plain.stderr).filter((fact) => !traced.stderr.includes(fact));
        t.strictSame([traced.status, lost], [plain.status, []], `${ending}: ${body}`, {
          plain: plain.stderr,
          traced: traced.stderr,
        });
      }
    }
  });
}
