const { readFileSync } = require('node:fs');
const { createServer } = require('node:http');
const path = require('node:path');
const esbuild = require('esbuild');
const { chromium } = require('playwright-core');
const t = require('tap');
const { EXAMPLES } = require('../helpers/examples');
const { Project, ROOT } = require('../helpers/project');

const RED = 'color:rgb(205,0,0)';

const APP = `import init, { ansi } from 'ttytint';
  import { red } from 'ttytint/style';
  import { markup } from 'ttytint/markup';
  import { gradient } from 'ttytint/gradient';
  import { truncate } from 'ttytint/layout';
  init({ adapt: true });
  console.log('%s', ansi('ok').red);
  console.log(truncate(markup\`{red 日本{bold 語です}}\`, 7), red('now'), gradient('#f00', '#00f').value('ab'));`;

const APP_MESSAGES = [
  ['%cok', RED],
  [
    '%c日本%c語%c… %cnow%c %ca%cb',
    RED,
    `${RED};font-weight:bold`,
    '',
    RED,
    '',
    'color:rgb(255,0,0)',
    'color:rgb(0,0,255)',
  ],
];

const files = {
  '/bundle.js': esbuild.buildSync({
    stdin: { contents: APP, resolveDir: new Project(t).folder },
    bundle: true,
    write: false,
  }).outputFiles[0].text,
};

const server = createServer(({ url }, response) => {
  response.setHeader('content-type', `text/${url === '/' ? 'html' : 'javascript'}; charset=utf-8`);
  response.end(url.startsWith('/dist/browser/') ? readFileSync(path.join(ROOT, url)) : files[url]);
});

let browser;

t.before(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  });
});

t.teardown(async () => {
  await browser?.close();
  server.close();
});

/** Opens a page and gives what reaches its developer console, with each call's arguments and line. */
async function messagesOf(html) {
  files['/'] = `<!doctype html><link rel="icon" href="data:,">${html}`;
  const page = await browser.newPage();
  const heard = [];
  page.on('console', (message) => heard.push(message));
  page.on('pageerror', (error) => t.error(error));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.evaluate(() => {});
  const argumentsOf = (message) => Promise.all(message.args().map((handle) => handle.jsonValue()));
  return { page, heard, args: await Promise.all(heard.map(argumentsOf)) };
}

const withScript = (code) =>
  messagesOf(`<script src="/dist/browser/ttytint.global.js"></script><script>${code}</script>`);

t.test('a bundle made under the browser condition draws through %c', async (t) => {
  t.strictSame((await messagesOf('<script src="/bundle.js"></script>')).args, APP_MESSAGES);
});

t.test('the ES modules load with no bundler', async (t) => {
  const imports = { ttytint: '/dist/browser/index.mjs' };
  for (const name of ['style', 'markup', 'gradient', 'layout'])
    imports[`ttytint/${name}`] = `/dist/browser/${name}.mjs`;
  const html = `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module">${APP}</script>`;
  t.strictSame((await messagesOf(html)).args, APP_MESSAGES);
});

t.test('the single file gives a global, and an unstyled object stays live', async (t) => {
  const { page, heard, args } = await withScript(`const { ansi, markup, layout } = ttytint();
    window.state = { n: layout.width('日本') };
    console.error(markup('{rebeccapurple x}'), state);`);
  t.strictSame(args, [['%cx%c %o', 'color:rgb(102,51,153)', '', { n: 4 }]]);
  t.ok(await page.evaluate((logged) => logged === window.state, heard[0].args().at(-1)));
});

t.test('text never becomes a specifier or CSS', async (t) => {
  const { args } = await withScript("ttytint(); console.log('%s %s', ttytint.ansi('%c%d').red, '%s', 'color:blue');");
  t.strictSame(args, [['%c%%c%%d%c %%s color:blue', RED, '']]);
});

t.test("toConsoleArgs keeps the caller's line", async (t) => {
  const { heard, args } = await withScript("\n\nconsole.log(...ttytint.toConsoleArgs('%s', ttytint.ansi('x').red));");
  t.strictSame(args, [['%cx', RED]]);
  t.match(heard[0].location(), { url: /\/$/, lineNumber: 2 });
});

t.test('Chromium accepts the CSS of every attribute', async (t) => {
  const specs = [
    'red.blue.bold.italic',
    'dim',
    'red.dim.inverse',
    'hidden',
    'doubleUnderline.strike.overline',
    'encircle',
  ];
  const { page, args } = await withScript(
    `for (const spec of ${JSON.stringify(specs)}) console.log(...ttytint.toConsoleArgs(ttytint.ansi('x').color(spec)));`,
  );
  const declarations = args.flatMap(([, css]) => css.split(';'));
  t.equal(args.length, specs.length);
  t.strictSame(await page.evaluate((all) => all.filter((one) => !CSS.supports(one)), declarations), []);
});

t.test("the manual's HTML examples draw in the console", async (t) => {
  const examples = EXAMPLES.filter(({ language }) => language === 'html');
  t.ok(examples.length > 0);
  for (const { name, code } of examples) {
    const { args } = await messagesOf(code.replace('node_modules/ttytint', ''));
    t.match(args[0][0], /^%c/, name);
  }
});

t.test('a block draws in the console', async (t) => {
  const { args } = await withScript("ttytint(); console.log(ttytint.blocks.box(ttytint.ansi('x').red));");
  t.strictSame(args, [['%c╭───╮\n│ %cx%c │\n╰───╯', '', RED, '']]);
});
