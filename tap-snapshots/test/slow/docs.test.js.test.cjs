/* IMPORTANT
 * This snapshot file is auto-generated, but designed for humans.
 * It should be checked into source control and tracked carefully.
 * Re-generate by setting TAP_SNAPSHOT=1 and running tests.
 * Make sure to inspect the output below.  Do not ignore changes!
 */
'use strict'
exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/blocks.md: })); 1`] = `
╭─────────┬──────┬─────────────────────────────────────────────────────╮
│ file    │   kB │ notes                                               │
├─────────┼──────┼─────────────────────────────────────────────────────┤
│ app.js  │ 48.2 │ over its budget since the last build, by about 8 kB │
│ app.css │  0.9 │                                                     │
├─────────┼──────┼─────────────────────────────────────────────────────┤
│ total   │ 49.1 │                                                     │
╰─────────┴──────┴─────────────────────────────────────────────────────╯

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/build.md: export default { plugins: [plugin()] }; 1`] = `

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/colours.md:   console.log(ansi(style).color(style)); 1`] = `
green
orange.bold
#5f87ff.underline
white.bgMagenta

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/colours.md: parseArgs({ options: { color: { type: 'string' }, 'no-color': { type: 'boolean' } } }); 1`] = `

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/console.md: console.log(format(() => false, '%s', ansi('plain by choice').green)); 1`] = `
plain by choice

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/console.md: node -r ttytint/register app.js 1`] = `
hello

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/console.md: process.stderr.write(\`cannot open \${ansi('config.json').red}\\n\`); 1`] = `
cannot open config.json

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/console.md: revert(); 1`] = `
app.js: line 7

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/highlight.md: console.log(json({ name: 'api', ports: [80, 443], tls: null }, { indent: 0 })); 1`] = `
def area(r): return 3.14 * r ** 2  # roughly
{"name":"api","ports":[80,443],"tls":null}

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/highlight.md: console.log(render(highlight('main = print 1', { path: 'Main.hs' }))); 1`] = `
main = print 1

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/migrating.md:   pMap(['api', 'web'], (name) => task.run(name, () => build(name)), { concurrency: 2, stopOnError: false })); 1`] = `
✔ build  <time>
  ✔ api  <time>
  ✔ web  <time>

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/migrating.md: console.error(\`\${chalk.red('✖')} failed\`); 1`] = `
✖ failed

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/migrating.md: task.done(); 1`] = `
✔ install  <time>

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/questions.md: console.log('joined:', join([file, file], ', ')); 1`] = `
plain: app.js
tagged: app.js
format: app.js
joined: app.js, app.js

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/recipes.md: download.done('for %s', name); 1`] = `
✔ download  <time>  for shop

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/recipes.md: new Logger({ also: [appLog] }).info('started'); 1`] = `
[<date>] [INFO] started

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/replay.md: console.log(result); 1`] = `
╭─────────────────╮
│ ✔ 日本語  PASS  │
╰─────────────────╯

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/reports.md: } 1`] = `
AssertionError: Expected values to be strictly deep-equal

  - expected
  + actual
  1 1 │   {
  2   │ -   total: 30
    2 │ +   total: 20
  3 3 │   }

    ╭─ example.cjs:6:10
  6 │   assert.deepEqual({ total: 20 }, { total: 30 });
    │          ^^^^^^^^^
  at Object.<anonymous> (example.cjs:6:10)
  (<count> frames of Node and dependencies)
  code: 'ERR_ASSERTION'

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/safety.md: process.exit(); 1`] = `
This line arrives whole, however long it is.

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/status.md: }); 1`] = `
✔ release  <time>
  ✔ test  <time>
  ○ publish  not on main

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/status.md: await createTasks().run('version', (task) => task.follow(spawn('node', ['--version'], { env: task.childEnv() }))); 1`] = `
✔ version  <time>

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/status.md: console.log('this line lands above the rows'); 1`] = `
✔ install  <time>
this line lands above the rows

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/strings.md: console.error(multilineGradient(['#0a0', '#55f'], { interpolation: 'hsv' }).value('one two\\nsix ten')); 1`] = `
launch the rocket
one two
six ten

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/strings.md: console.log(named.rebeccapurple.bgOrange('CSS'), named.DeepSkyBlue2.bold('xterm')); 1`] = `
CSS xterm

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > docs/strings.md: remove(); 1`] = `
warning

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/auto/index.ts: console.error(\`cannot open \${ansi('config.json').red}\`); 1`] = `
cannot open config.json

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/auto/stderr.ts: console.error(\`cannot open \${ansi('config.json').red}\`); 1`] = `
cannot open config.json

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/blocks/side-by-side.ts: console.log(sideBySide([box('api\\nweb', { title: 'Up' }), box('db', { title: 'Down' })])); 1`] = `
╭─ Up ─╮  ╭─ Down ─╮
│ api  │  │ db     │
│ web  │  │        │
╰──────╯  ╰────────╯

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/blocks/table/table.ts: console.log(table([{ file: ansi('app.js').cyan, bytes: 5120 }], { border: 'round' })); 1`] = `
╭────────┬───────╮
│ file   │ bytes │
├────────┼───────┤
│ app.js │  5120 │
╰────────┴───────╯

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/build/constants.ts: console.log(defines().__TINT_RED__); 1`] = `
"\\u001b[31m"

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/chalk/index.ts: console.log(chalk.red.bold('Error:'), chalk.hex('not a colour')('no throw')); 1`] = `
Error: no throw

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/core/escapes/cursor-codes.ts: process.stdout.write(cursor.up(2) + clear.line); 1`] = `
[2A[2K
`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/gradient/index.ts: console.log(gradient('#f00', 'orange', [0, 0, 255])('launch')); 1`] = `
launch

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/highlight/highlight.ts: console.log(highlight('print("hello")', { language: 'python' })); 1`] = `
print("hello")

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/highlight/json.ts: console.log(json({ name: 'api', ports: [80, 443] })); 1`] = `
{
  "name": "api",
  "ports": [
    80,
    443
  ]
}

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/html/index.ts: console.log(toHtml(ansi\`1 < \${ansi(2).red}\`)); 1`] = `
1 &lt; <span style="color:rgb(205,0,0)">2</span>

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/inject/index.ts: remove(); 1`] = `
warning

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/layout/index.ts: console.log(wrap('a line that is too long for twenty columns', 20)); 1`] = `
a line that is too
long for twenty
columns

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/log/logger.ts: new Logger({ group: 'server' }).info('listening on %d', 8080); 1`] = `
[<date>] [server] [INFO] listening on 8080

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/markdown/markdown.ts: console.log(markdown('# Done\\n\\nRun \`npm start\` to **try it**.')); 1`] = `
# Done

Run \`npm start\` to try it.

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/markdown/stream/writable.ts: pipeline(['# Ti', 'tle\\n\\n- o', 'ne\\n- two'], createMarkdownStream()); 1`] = `
# Title

• one
• two

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/markup/markup.ts: console.log(markup\`{red.bold Error} in {underline \${'app.js'}}\`); 1`] = `
Error in app.js

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/named/index.ts: console.log(named.rebeccapurple.bgOrange('CSS'), named.DeepSkyBlue2('xterm')); 1`] = `
CSS xterm

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/printer/printer.ts: fail('no package.json'); 1`] = `
[ERROR] no package.json

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/replay/index.ts: console.log(replay('get 10%\\rget 99%\\r\\x1b[Kdone')); 1`] = `
done

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/report/code/code.ts: console.log(code('let b = c;', { path: 'app.js', marks: [{ line: 1, column: 9, label: 'not defined' }] })); 1`] = `
  ╭─ app.js:1:9
1 │ let b = c;
  │         ^ not defined

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/report/diagnostic/diagnostics.ts: console.log(diagnostics(found, { format: 'line' })); 1`] = `
app.js:3:7: error: x is unused
1 error

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/report/diff/patch.ts: console.log(patch('--- a/app.js\\n+++ b/app.js\\n@@ -7 +7 @@\\n-let port = 80;\\n+let port = 443;\\n')); 1`] = `
app.js
7   │ - let port = 80;
  7 │ + let port = 443;

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/status/live.ts: live.done('api  ready\\nweb  ready'); 1`] = `
api  ready
web  ready

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/status/status.ts: status.done('read %d files', 12); 1`] = `
read 12 files

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/status/table/stream.ts: pipeline([{ pod: 'api', status: 'Running' }], createTableStream({ columns: ['pod', { key: 'status', min: 16 }] })); 1`] = `
pod  status
api  Running

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/status/tasks/tasks.ts: js.done(); 1`] = `
✔ js  <time>

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/style/index.ts: console.log(style.red.bold('Error:'), style.hex('#f80')('hot')); 1`] = `
Error: hot

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/svg/index.ts: require('node:fs').writeFileSync('demo.svg', toSvg(ansi\`tests \${ansi('passed').green}\`, { title: '$ npm test' })); 1`] = `

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/testing/capture.ts: capture(() => console.error(ansi('failed').red), { stderr: {} }).then(({ stderr }) => console.log(stderr.markup())); 1`] = `
{red failed}

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/testing/run.ts: run(main, { args: ['a', 'b'] }).then(({ exitCode }) => console.log(exitCode)); 1`] = `
2

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/testing/terminal.ts: console.log(terminal.markup()); 1`] = `
build {red failed}

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/theme/symbols.ts: console.log('%s saved', require('ttytint/theme').symbols.success); 1`] = `
✔ saved

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/theme/theme.ts: console.log(ansi('shop').color('heading')); 1`] = `
shop

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > lib/ttytint.ts: console.error('cannot open %s', ansi('config.json').red); 1`] = `
cannot open config.json

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > README.md: ], { border: 'round' })); 1`] = `
╭─────────┬─────┬─────────────────────────────────────────────────────────╮
│ file    │  kB │ notes                                                   │
├─────────┼─────┼─────────────────────────────────────────────────────────┤
│ app.js  │ 482 │ over its budget since the last build, and still growing │
│ app.css │   9 │ unchanged                                               │
╰─────────┴─────┴─────────────────────────────────────────────────────────╯

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > README.md: })); 1`] = `
error: unknown name
  ╭─ cart.js:2:10
1 │ const items = load();
2 │ show(sum(itmes));
  │          ^^^^^ not defined
  fix:
2 │ - show(sum(itmes));
2 │ + show(sum(items));

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > README.md: await pipeline(pieces, createMarkdownStream()); 1`] = `
## Next

1. Run \`npm test\`
2. Ship it

~~~sh
if true; then echo "ok"; fi
~~~

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > README.md: console.error('%s cannot open %s', ansi('✖').red, ansi('config.json').red.bold); 1`] = `
✔ built dist/app.js
✖ cannot open config.json

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > README.md: console.error(\`\${chalk.red('✖')} cannot open \${chalk.bold('config.json')}\`); 1`] = `
✖ cannot open config.json

`

exports[`test/slow/docs.test.js > TAP > every example runs against the built package, and prints what the manual says > README.md: release.add('announce', { pending: true }); 1`] = `
■ release  <time>
  ▲ lint  <time>  2 warnings
  ■ upload  <time>
  ○ announce

`
