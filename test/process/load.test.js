/** What each entry loads before its first line. Unlike times, these counts are exact. */
const t = require('tap');
const { Project } = require('../helpers/project');
const { ENTRIES } = require('../helpers/types');
const BUDGETS = require('./load-budgets.json');

const project = new Project(t);

/** The files and bytes of the package that a new process has loaded after `program`. */
function loadedBy(program) {
  project.write(
    'load.js',
    `${program};
    const files = Object.keys(require.cache).slice(1);
    console.error(JSON.stringify({ files, bytes: files.reduce((sum, file) => sum + require('fs').statSync(file).size, 0) }));`,
  );
  return JSON.parse(project.piped('node load.js --color').stderr);
}

const FIRST_LINES = {
  ttytint: "console.log('%s', require('ttytint')().ansi('ok').green)",
  'ttytint/style': "console.log(require('ttytint/style').green('ok'))",
  'ttytint/blocks': "require('ttytint')(); console.log(require('ttytint/blocks').table([['a']]))",
  'ttytint/markdown': "require('ttytint')(); console.log(require('ttytint/markdown').markdown('A *b*.'))",
};

// The budgets of the root and of `style` never rise for a feature of another entry.
t.test('each entry stays within its budget of files and kilobytes', async (t) => {
  for (const entry of ENTRIES) {
    const { files, bytes } = loadedBy(FIRST_LINES[entry] ?? `require('${entry}')`);
    const [mostFiles, mostKilobytes] = BUDGETS[entry];
    t.ok(files.length <= mostFiles && bytes <= 1000 * mostKilobytes, `${entry}: ${files.length} files, ${bytes} bytes`);
  }
});
