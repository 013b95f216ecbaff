const { readFileSync } = require('node:fs');
const { createServer } = require('node:http');
const path = require('node:path');
const esbuild = require('esbuild');
const { chromium } = require('playwright-core');
const t = require('tap');
const { ansi } = require('../../dist');
const { toHtml } = require('../../dist/html');
const { EXAMPLES } = require('../helpers/examples');
const { Project, ROOT } = require('../helpers/project');

const RED = 'color:rgb(205,0,0)';

const APP = `import init, { ansi } from 'ttytint';
  import { red } from 'ttytint/style';
  import { markup } from 'ttytint/markup';
  import { gradient } from 'ttytint/gradient';
  import { truncate } from 'ttytint/layout';
  import { markdown } from 'ttytint/markdown';
  import { toSvg } from 'ttytint/svg';
  init({ adapt: true });
  console.log(String(markdown('- *a*')), toSvg('a').slice(0, 4));
  console.log('%s', ansi('ok').red);
  console.log(truncate(markup\`{red 日本{bold 語です}}\`, 7), red('now'), gradient('#f00', '#00f').value('ab'));`;

const APP_MESSAGES = [
  ['• a', '<svg'],
  ['%cok', RED],
  [
    '%c日本%c語…%c %cnow%c %ca%cb',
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
  response.end(url.startsWith('/dist/') ? readFileSync(path.join(ROOT, url)) : files[url]);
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
  const imports = {
    ttytint: '/dist/module/index.mjs',
    '#runtime': '/dist/module/browser/runtime.mjs',
    '#console-arguments': '/dist/module/browser/arguments.mjs',
  };
  for (const name of ['style', 'markup', 'gradient', 'layout', 'markdown', 'svg'])
    imports[`ttytint/${name}`] = `/dist/module/${name}.mjs`;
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

/** For each element in a page's `<pre>`: its tag, attributes, colours, and the contrast between those. */
async function looksOf(html, colorScheme) {
  const page = await browser.newPage({ colorScheme });
  page.on('dialog', () => t.fail('a script ran'));
  await page.setContent(html);
  return page.evaluate(() => {
    const ground = getComputedStyle(Object.assign(document.body, { style: 'background:Canvas' })).backgroundColor;
    const luminance = (color) =>
      color
        .match(/\d+/g)
        .slice(0, 3)
        .reduce(
          (sum, channel, index) => sum + [0.2126, 0.7152, 0.0722][index] * ((channel / 255 + 0.055) / 1.055) ** 2.4,
          0.05,
        );
    const elements = [...document.querySelectorAll('pre *')].map((element) => {
      const { color, backgroundColor, fontWeight } = getComputedStyle(element);
      const ratio = luminance(color) / luminance(backgroundColor.startsWith('rgba') ? ground : backgroundColor);
      return {
        tag: element.localName,
        names: element.getAttributeNames(),
        href: element.href,
        color,
        backgroundColor,
        fontWeight,
        contrast: Math.max(ratio, 1 / ratio),
      };
    });
    return { text: document.querySelector('pre').textContent, elements };
  });
}

t.test('a page is readable in both themes, and classes look as inline styles do', async (t) => {
  const sixteen = Array.from(
    { length: 16 },
    (_, index) => ansi`${ansi('t').ansi256(index)}${ansi('b').bgAnsi256(index)}`,
  );
  const value = ansi`${require('../../dist').join(sixteen)}${ansi('i').inverse}${ansi('w').black.bgYellow}${ansi('h').hex('#c00').bgHex('#fff').bold}`;
  for (const scheme of ['light', 'dark']) {
    const [inline, classed] = await Promise.all(
      [false, true].map(async (classes) => (await looksOf(toHtml(value, { page: true, classes }), scheme)).elements),
    );
    t.strictSame(
      inline.filter(({ contrast }) => contrast < 4.5),
      [],
      scheme,
    );
    t.has(
      classed,
      inline.map(({ names: _, ...look }) => look),
    );
    t.has(inline.at(-1), { color: 'rgb(204, 0, 0)', backgroundColor: 'rgb(255, 255, 255)', fontWeight: '700' });
  }
});

t.test('in the page of a hostile log, text stays text and a link stays in its attribute', async (t) => {
  const link = (url) => `\x1b]8;;${url}\x07x\x1b]8;;\x07`;
  const text = '\n</pre><script>alert(1)</script><img src=x onerror=alert(1)>&lt;';
  const input =
    text +
    ['http://h/"onclick="alert(1)', "https://h/'><b>", 'javascript:alert(1)', 'java\tscript:alert(1)']
      .map(link)
      .join('');
  const page = await looksOf(new Project(t).piped('ttytint html', { input }).stdout, 'light');
  t.equal(page.text, `${text}xxxx`);
  t.strictSame(
    page.elements.map(({ tag, names, href }) => [tag, names, href]),
    [
      ['a', ['href'], 'http://h/%22onclick=%22alert(1)'],
      ['a', ['href'], "https://h/'%3E%3Cb%3E"],
    ],
  );
});
