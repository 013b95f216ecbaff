const { createHash } = require('node:crypto');
const fs = require('node:fs');
const t = require('tap');
const { swapChalk } = require('../../bin/commands/swap-chalk.ts');
const { version } = require('../../package.json');
const { Project, ROOT } = require('../helpers/project');

const TARBALL = `ttytint-chalk-${version}.tgz`;
const SPEC = `file:${TARBALL}`;
const json = JSON.stringify;

/** Swaps in a folder with `files`. It gives the report or the error, and what the folder then holds. */
function swap(t, files, { folder = '.', agent = '' } = {}) {
  const project = new Project(t, files, []);
  const read = () =>
    Object.fromEntries(
      fs.readdirSync('.').flatMap((name) => (/\./.test(name) ? [[name, fs.readFileSync(name, 'latin1')]] : [])),
    );
  process.chdir(project.path(folder));
  // With no PATH, no pnpm of the machine's is found.
  const { PATH } = process.env;
  Object.assign(process.env, { npm_config_user_agent: agent, PATH: '' });
  const before = read();
  try {
    t.match(swapChalk(true), /Would write .*Nothing was changed/s);
    t.strictSame(read(), before, 'a dry run changes nothing');
    const report = swapChalk(false);
    const after = read();
    t.match(swapChalk(false), /^chalk is already swapped/);
    t.strictSame(read(), after, 'a second run changes nothing');
    return { report, ...after };
  } catch (error) {
    t.strictSame(read(), before, 'a refusal changes nothing');
    return { error: error.message };
  } finally {
    process.env.PATH = PATH;
    process.chdir(ROOT);
  }
}

t.test('both files keep their layout, whatever it is', async (t) => {
  const manifest = {
    name: 'é',
    private: true,
    files: [{ a: ['}'] }],
    dependencies: { chalk: '^5', ms: '2' },
    devDependencies: {},
  };
  const swapped = { ...manifest, dependencies: { chalk: SPEC, ms: '2' }, overrides: { chalk: '$chalk' } };
  const kept = {
    '': {},
    'node_modules/@a/chalk': { version: '1' },
    'node_modules/chalk-template': { dependencies: { chalk: '4' } },
  };
  const lock = {
    packages: {
      'node_modules/chalk': {},
      ...kept,
      'a/node_modules/chalk': {},
      'a/node_modules/chalk/node_modules/b': {},
    },
    dependencies: { a: { dependencies: { chalk: {} } }, chalk: { version: '5' }, ms: {} },
  };
  const unlocked = { packages: kept, dependencies: { a: { dependencies: {} }, ms: {} } };
  const layouts = [
    (value) => `${json(value, null, 2)}\n`,
    (value) => json(value, null, '\t'),
    (value) => `\ufeff${json(value, null, 4)}\n`.replaceAll('\n', '\r\n'),
    json,
  ];
  for (const layout of layouts) {
    const bytes = (value) => Buffer.from(layout(value)).toString('latin1');
    t.hasStrict(swap(t, { 'package.json': layout(manifest), 'package-lock.json': layout(lock) }), {
      'package.json': bytes(swapped),
      'package-lock.json': bytes(unlocked),
      [TARBALL]: fs.readFileSync(`${ROOT}/dist/chalk.tgz`, 'latin1'),
    });
  }
  const odd = swap(t, {
    'package.json': '{\n  "files": ["a"],  "n": 1.0,\n  "overrides": { "b": "1" },\n  "devDependencies": {}\n}',
  });
  t.equal(
    odd['package.json'],
    `{\n  "files": ["a"],  "n": 1.0,\n  "overrides": { "b": "1", "chalk": "$chalk" },\n  "devDependencies": {\n    "chalk": "${SPEC}"\n  }\n}`,
  );
});

t.test('the entry of this very package stays, and an earlier version is replaced', async (t) => {
  const integrity = `sha512-${createHash('sha512')
    .update(fs.readFileSync(`${ROOT}/dist/chalk.tgz`))
    .digest('base64')}`;
  const lock = json({ packages: { 'node_modules/chalk': { integrity } } });
  const earlier = 'file:ttytint-chalk-0.4.0.tgz';
  const manifestWith = (chalk) =>
    json({ private: true, dependencies: { chalk }, overrides: { chalk: '$chalk' }, resolutions: { chalk } });
  const files = { 'package.json': manifestWith(earlier), 'npm-shrinkwrap.json': lock };
  t.hasStrict(swap(t, files), { ...files, 'package.json': manifestWith(SPEC) });
  t.equal(swap(t, { 'package.json': '{}', 'package-lock.json': '{}' })['package-lock.json'], '{}');
});

t.test('the override is that of the manager in use', async (t) => {
  for (const [files, agent, manager, manifest] of [
    [{ 'yarn.lock': '' }, 'npm/12', 'yarn', { resolutions: { chalk: SPEC } }],
    [{ 'bun.lock': '' }, '', 'bun', { overrides: { chalk: SPEC } }],
    [
      { 'bun.lock': '', 'package.json': '{"resolutions":{"a":"1"}}' },
      '',
      'bun',
      { resolutions: { a: '1', chalk: SPEC } },
    ],
    [{}, 'pnpm/12', 'pnpm', {}],
    [{}, 'pnpm/10.4.1', 'pnpm', { pnpm: { overrides: { chalk: SPEC } } }],
    [
      { 'package.json': '{"resolutions":{}}' },
      'pnpm/10.9.0',
      'pnpm',
      { resolutions: {}, pnpm: { overrides: { chalk: SPEC } } },
    ],
    [
      { 'pnpm-lock.yaml': '', 'pnpm-workspace.yaml': 'packages: [a]' },
      '',
      'pnpm',
      { pnpm: { overrides: { chalk: SPEC } } },
    ],
    [{}, '', 'npm', { devDependencies: { chalk: SPEC }, overrides: { chalk: '$chalk' } }],
    [
      { 'package.json': '{"packageManager":"pnpm@10","pnpm":{"overrides":{}}}', 'yarn.lock': '' },
      '',
      'pnpm',
      { packageManager: 'pnpm@10', pnpm: { overrides: { chalk: SPEC } } },
    ],
  ]) {
    const result = swap(t, { 'package.json': '{}', ...files }, { agent });
    t.match(result.report, new RegExp(`run: ${manager} install\n$`));
    t.strictSame(JSON.parse(result['package.json']), manifest);
  }
});

const withPnpm = (settings) => ({ 'package.json': '{}', 'pnpm-lock.yaml': '', 'pnpm-workspace.yaml': settings });

t.test("pnpm's settings keep all else", async (t) => {
  for (const [before, after] of [
    ['', `overrides:\n  chalk: ${SPEC}\n`],
    ['\xef\xbb\xbfoverrides:\n  a: 1\n', `\xef\xbb\xbfoverrides:\n  chalk: ${SPEC}\n  a: 1\n`],
    ['overrides:\n # why\n    a: 1', `overrides:\n # why\n    chalk: ${SPEC}\n    a: 1\n`],
    ['overrides: # none\nb: Jos\xe9\n', `overrides: # none\n  chalk: ${SPEC}\nb: Jos\xe9\n`],
    ['overrides: { ms: 2 }\n', `overrides: { chalk: '${SPEC}', ms: 2 }\n`],
    ['packages:\r\n    - a', `packages:\r\n    - a\r\noverrides:\r\n    chalk: ${SPEC}\r\n`],
    [
      "overrides: # why\n   'a@1': '2'\nx:\n  chalk: 1\n",
      `overrides: # why\n   chalk: ${SPEC}\n   'a@1': '2'\nx:\n  chalk: 1\n`,
    ],
    [
      'overrides:\r\n  "chalk": "file:ttytint-chalk-0.4.0.tgz" # ours\r\n',
      `overrides:\r\n  "chalk": "${SPEC}" # ours\r\n`,
    ],
  ])
    t.equal(swap(t, withPnpm(Buffer.from(before, 'latin1')))['pnpm-workspace.yaml'], after);
});

t.test("a dependency on a catalog's chalk is followed, and kept", async (t) => {
  const withCatalog = (chalk, packageManager, files, fields) =>
    swap(t, { 'package.json': json({ packageManager, devDependencies: { chalk }, ...fields }), ...files });
  const pnpm = (chalk, settings) => withCatalog(chalk, 'pnpm@10.20.0', { 'pnpm-workspace.yaml': settings });
  for (const [chalk, settings] of [
    ['catalog:', 'catalog:\n  chalk: ^5\n'],
    ['catalog:default', 'catalog:\n  chalk: ^5\n'],
    ['catalog:old', 'catalogs:\n  old:\n    chalk: 4\n'],
  ]) {
    const files = pnpm(chalk, settings);
    t.equal(files['pnpm-workspace.yaml'], `${settings}overrides:\n  chalk: ${SPEC}\n`);
    t.equal(JSON.parse(files['package.json']).devDependencies.chalk, chalk);
  }
  t.match(pnpm('catalog:', 'catalog:\n  chalk: npm:fork@1\n').error, 'is "npm:fork@1" and not chalk itself');
  t.match(pnpm('catalog:old', 'catalog:\n  chalk: ^5\n').error, '"catalog:old", but that catalog has no chalk');
  t.match(withCatalog('catalog:', 'yarn@4.10.0').error, 'has no chalk');
  t.ok(withCatalog('catalog:', 'yarn@4.10.0', { '.yarnrc.yml': 'catalog:\n  chalk: ^5\n' }).report);
  t.ok(withCatalog('catalog:', 'bun@1.3.0', {}, { workspaces: { catalog: { chalk: '^5' } } }).report);
});

t.test('it refuses what it cannot do safely, and says why', async (t) => {
  const withManifest = (manifest) => ({ 'package.json': json(manifest) });
  for (const [files, error, folder] of [
    [{}, /no package.json here/],
    [{ 'package.json': '{' }, /package.json is not valid JSON/],
    [{ 'package.json': '[]' }, /package.json does not hold an object/],
    [{ 'package.json': '{}', 'package-lock.json': '<<<<<<<' }, /package-lock.json is not valid JSON/],
    [{ 'package.json': '{}', 'yarn.lock': '', 'bun.lockb': '' }, /lock files of yarn and bun/],
    [{ ...withManifest({ workspaces: ['a'] }), 'a/package.json': '{}' }, /root of a workspace, so run this in \//, 'a'],
    [withManifest({ overrides: { chalk: '4.1.2' } }), /already overrides chalk \(overrides.chalk: "4.1.2"\)/],
    [withManifest({ overrides: { ora: { 'chalk@5': '5.3.0' } } }), /overrides.ora.chalk@5/],
    [withManifest({ dependencies: { chalk: '5' }, overrides: { chalk: '$chalk' } }), /already overrides/],
    [withManifest({ resolutions: { '@a/b/chalk': '4' } }), /resolutions.@a\/b\/chalk/],
    [withManifest({ pnpm: { overrides: { 'ora>chalk': '4' } } }), /pnpm.overrides.ora>chalk/],
    [withPnpm('overrides:\n  ms: 2\n\n  chalk: npm:other@1\n'), /pnpm-workspace.yaml already overrides chalk/],
    [withPnpm('{ a: 1 }'), /cannot edit pnpm-workspace.yaml safely/],
    [withPnpm('a: ['), /pnpm-workspace.yaml is not valid YAML/],
    [{ 'package.json': '{}', 'pnpm-lock.yaml': '' }, /name it as "packageManager"/],
    [withManifest({ dependencies: { chalk: '^5' } }), /can be published.* its dependencies;.*"private": true/],
    [{ 'package.json': '{}', 'npm-shrinkwrap.json': '{}' }, /can be published.* its npm-shrinkwrap.json/],
    [withManifest({ private: true, dependencies: { chalk: 'npm:my-fork@1' } }), /is "npm:my-fork@1" and not chalk/],
    [withManifest({ devDependencies: { chalk: 'me/chalk' } }), /and not chalk itself/],
  ])
    t.match(swap(t, files, { folder }).error, error);
  t.ok(swap(t, withManifest({ overrides: { '@a/chalk': '1', 'b>@a/chalk': '1', 'chalk-template': '1' } })).report);
});

t.test('bytes that are not UTF-8 stay', async (t) => {
  t.match(
    swap(t, { 'package.json': Buffer.from('{"author":"José"}', 'latin1') })['package.json'],
    /^{"author":"José",/,
  );
});

t.test('for pnpm 9 on the PATH it makes no settings file', async (t) => {
  const project = new Project(t, {
    'package.json': '{}',
    'pnpm-lock.yaml': '',
    'node_modules/.bin/pnpm': '#!/bin/sh\necho 9.15.9',
  });
  t.equal(project.useCommandSources().piped('chmod +x node_modules/.bin/pnpm; ttytint swap-chalk').status, 0);
  t.match([project.read('package.json'), fs.existsSync(project.path('pnpm-workspace.yaml'))], [/"pnpm"/, false]);
});

t.test('modes and links are kept', async (t) => {
  const project = new Project(t, { 'real.json': '{}', 'lock.json': '{"packages":{"node_modules/chalk":{}}}' });
  project
    .useCommandSources()
    .piped('chmod 640 real.json; ln -s real.json package.json; ln lock.json package-lock.json; ttytint swap-chalk');
  t.equal(fs.readlinkSync(project.path('package.json')), 'real.json');
  t.match([project.read('real.json'), fs.statSync(project.path('real.json')).mode & 0o777], [SPEC, 0o640]);
  t.equal(project.read('lock.json'), '{"packages":{}}');
});

t.test('if one file cannot be written or moved in, none has changed', async (t) => {
  for (const [method, failing] of [
    ['writeFileSync', /lock.*tmp$/],
    ['renameSync', /lock.*tmp$/],
  ]) {
    const original = fs[method];
    const { restore } = t.intercept(fs, method, {
      value(file, ...rest) {
        original(...(failing.test(file) ? ['/dev/full/no', ...rest] : [file, ...rest]));
      },
    });
    const files = { 'package.json': '{}', 'package-lock.json': '{"packages":{"node_modules/chalk":{}}}' };
    t.match(swap(t, files).error, /nothing was changed$/);
    restore();
  }
});

t.test('the command', async (t) => {
  const project = new Project(t).useCommandSources();
  t.match(project.piped('ttytint swap-chalk'), { status: 1, stderr: /^ttytint: there is no package.json/ });
  project.write('package.json', '{}');
  t.match(project.piped('ttytint swap-chalk --dry-run'), { status: 0, stdout: `Would write ${TARBALL}` });
  t.match(project.piped(`ttytint swap-chalk && tar -tzf ${TARBALL}`), {
    status: 0,
    stdout: /run: npm install\n.*package\/index.mjs/s,
  });
});
