/** Builds the package after an install from git. Bun alone does not fetch the build's tools first, so that is done here. */
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const ROOT = path.join(__dirname, '..');

function buildWithBun() {
  // The tools stay out of the user's node_modules.
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ttytint-build-'));
  const options = { cwd: folder, stdio: 'inherit' };
  try {
    fs.cpSync(ROOT, folder, { recursive: true });
    execFileSync(process.env.npm_execpath, ['install', '--ignore-scripts'], options);
    execFileSync(process.execPath, ['scripts/build/index.js'], options);
    fs.cpSync(path.join(folder, 'dist'), path.join(ROOT, 'dist'), { recursive: true });
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const isBun = process.env.npm_config_user_agent?.startsWith('bun/');
if (isBun && !fs.existsSync(path.join(ROOT, 'node_modules/rolldown'))) buildWithBun();
else require('./build/index');
