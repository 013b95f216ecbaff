/** A first use of each entry, as the body of an async function. `$` is the entry. */
const FIRST_USES = {
  ttytint: "console.log('%s', $().ansi('a').red)",
  'ttytint/register': "console.log('a')",
  'ttytint/auto': "console.log('a')",
  'ttytint/auto/stderr': "console.log('a')",
  'ttytint/drain': "console.log('a')",
  'ttytint/style': "$.red('a')",
  'ttytint/chalk': "$.red('a')",
  'ttytint/named': "$.orange('a')",
  'ttytint/inject': "'a'.red",
  'ttytint/control': '$.cursor.up(1)',
  'ttytint/gradient': "$.gradient('red', 'blue')('ab')",
  'ttytint/layout': "$.wrap('a b', 1)",
  'ttytint/blocks': "String($.table([['a']]))",
  'ttytint/markup': 'String($.markup`{red a}`)',
  'ttytint/html': "$.toHtml('a')",
  'ttytint/replay': "$.replay('a')",
  'ttytint/theme': "$.theme({ error: 'blue' })",
  'ttytint/log': "new $.Logger().info('a')",
  'ttytint/status': "await $.createTasks().run('build', (task) => task.run('step', async () => {}))",
  'ttytint/report': "String($.diff('a', 'b'))",
  'ttytint/highlight': 'String($.json({ a: 1 }))',
  'ttytint/markdown': "await new Promise((resolve) => $.createMarkdownStream().end('# a', resolve))",
  'ttytint/testing': "await $.run(() => console.log('a'))",
  'ttytint/svg': "$.toSvg('a')",
  'ttytint/printer': "$.printer('red')('a')",
  'ttytint/build': '$.defines()',
  'ttytint/build/fallback': '',
  'ttytint/build/fallback/strip': '',
  'ttytint/build/eslint': '',
  'ttytint/build/types': '',
};

/** Uses that leave work behind at the end of a test file. */
const LOOSE_ENDS = [
  ['ttytint/status', "$.createTasks({ live: true }).add('left running').add('step').done()"],
  ['ttytint/status', "$.createStatus({ live: true, spinner: true }).update('left showing')"],
  ['ttytint/status', "$.createTableStream().write(['left open'])"],
  ['ttytint/markdown', "$.createMarkdownStream().write('left open')"],
  ['ttytint/report', '$.showErrors()'],
];

/** A test file for each use. They are many, so that some are torn down while the runner goes on. */
function testFiles(head, ending) {
  const files = [...Object.entries(FIRST_USES), ...LOOSE_ENDS].map(([entry, use], index) => [
    `use${index}.test.${ending}`,
    `${head} test('${entry}', async () => { const $ = require('${entry}'); ${use}; });`,
  ]);
  return Object.fromEntries(files);
}

module.exports = { FIRST_USES, testFiles };
