/** Holds the manual's list of what each entry changes in the process against what a real process shows. */
const { readFileSync } = require('node:fs');
const path = require('node:path');
const t = require('tap');
const { wordsFor } = require('../helpers/change-words');
const { FIRST_USES } = require('../helpers/first-uses');
const { Project, ROOT } = require('../helpers/project');
const { ENTRIES } = require('../helpers/types');

/** The manual's word for each kind of change. */
const WORDS = {
  'the console': /^console /,
  '`write`': /^std... write$/,
  '`end`': /^std... end$/,
  '`_write`': /^std... _write$/,
  '`_final`': /^std... _final$/,
  '`exit`': /^process.on exit$/,
  '`uncaughtExceptionMonitor`': /^process.on uncaughtExceptionMonitor$/,
  '`errorMonitor`': /^std....on Symbol\(events.errorMonitor\)$/,
  '`String.prototype`': /^String.prototype /,
  '`Console.prototype`': /^Console.prototype /,
  '`__TINT_`': /^globalThis __TINT_/,
};
const SHARED_STATE = /^globalThis Symbol\(ttytint\./;

const ROWS = [
  ...readFileSync(path.join(ROOT, 'docs/safety.md'), 'utf8').matchAll(/^\| (`ttytint.*?) \| (.*?) \| (.*?) \|/gm),
].map(([, entries, when, what]) => ({
  entries: entries.replaceAll('`', '').split(', '),
  moment: when === 'on import' ? 'imported' : 'used',
  words: Object.keys(WORDS).filter((word) => what.includes(word)),
  mayBeLater: /\bmay\b/.test(what),
}));

const project = new Project(t);

/** The words for what has changed after the import of `entry`, and after its first use, with stdout and stderr as pipes. */
function changesOf(entry) {
  project.write(
    'app.js',
    `const changes = require(${JSON.stringify(require.resolve('../helpers/changes'))}).watchChanges();
    const $ = require('${entry}'), imported = changes();
    (async () => {
      ${FIRST_USES[entry]};
      // Signal listeners and the async hook go a few turns after the work that needed them.
      do await new Promise(setImmediate); while (process.listenerCount('SIGINT') > 0);
      require('node:fs').writeFileSync('changes.json', JSON.stringify({ imported, used: changes() }));
    })();`,
  );
  const { status, stderr } = project.piped('node app.js');
  if (status !== 0) throw new Error(stderr);
  const { imported, used } = JSON.parse(project.read('changes.json'));
  return { imported: wordsFor(imported, WORDS, SHARED_STATE), used: wordsFor(used, WORDS, SHARED_STATE) };
}

t.test('the manual lists just what importing each entry and its first use change', async (t) => {
  for (const entry of ENTRIES) {
    const rows = ROWS.filter(({ entries }) => entries.includes(entry));
    const wordsOf = (listed) => [...new Set(listed.flatMap(({ words }) => words))].sort();
    const found = changesOf(entry);
    const isExcused = (word) =>
      word === '`errorMonitor`' && rows.some((row) => row.mayBeLater) && !found.used.includes(word);
    t.strictSame(
      found,
      {
        imported: wordsOf(rows.filter(({ moment }) => moment === 'imported')),
        used: wordsOf(rows).filter((word) => !isExcused(word)),
      },
      entry,
    );
  }
});
