/** Usage: node scripts/pack-chalk [FOLDER]. Makes ttytint-chalk-<version>.tgz there, or in the project's folder. */
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const rolldown = require('rolldown');
const { version, license, engines } = require('../../package.json');
const { noticesFor } = require('../build/notices');

const ROOT = path.join(__dirname, '../..');

const MANIFEST = {
  name: 'ttytint-chalk',
  version,
  description: 'chalk 4 under require and chalk 5 under import, following the colour decision of ttytint',
  license,
  engines,
  type: 'commonjs',
  main: './index.js',
  types: './index.d.ts',
  exports: { '.': { import: './index.mjs', default: './index.js' }, './package.json': './package.json' },
};

async function pack(destination) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ttytint-chalk-'));
  try {
    await rolldown.build({
      input: path.join(ROOT, 'lib/chalk/index.ts'),
      platform: 'node',
      experimental: { attachDebugInfo: 'none' },
      output: { file: path.join(folder, 'chalk.js'), format: 'cjs', strict: true, comments: false },
    });
    fs.cpSync(path.join(__dirname, 'files'), folder, { recursive: true });
    fs.copyFileSync(path.join(ROOT, 'LICENSE'), path.join(folder, 'LICENSE'));
    fs.writeFileSync(path.join(folder, 'NOTICES.txt'), noticesFor(['color-name']));
    fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(MANIFEST, null, 2));
    execSync(`npm pack --silent --pack-destination ${JSON.stringify(destination)}`, { cwd: folder, stdio: 'inherit' });
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

pack(path.resolve(process.argv[2] ?? ROOT));
