const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const pty = require('@lydell/node-pty');
const { screenOf } = require('./screen');

const ROOT = path.join(__dirname, '../..');
/** tap brings older versions of these than test/tools has. */
const OLDER_IN_TAP = ['ink', 'react'];

/** Where a development dependency is, or a file in it: with the project's own, or else with those of test/tools. */
function installed(name) {
  const [own, tool] = ['.', 'test/tools'].map((folder) => path.join(ROOT, folder, 'node_modules', name));
  return fs.existsSync(own) && !OLDER_IN_TAP.includes(name) ? own : tool;
}

/** A user's folder, in which commands run with none of the test runner's environment. */
class Project {
  /** `linked` names the packages that are installed in it: the built ttytint, or development dependencies. */
  constructor(t, files = {}, linked = ['ttytint']) {
    this.folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'ttytint-test-')));
    t.teardown(() => fs.rmSync(this.folder, { recursive: true, force: true }));
    fs.mkdirSync(this.path('node_modules/.bin'), { recursive: true });
    for (const name of linked) {
      fs.mkdirSync(path.dirname(this.path('node_modules', name)), { recursive: true });
      fs.symlinkSync(name === 'ttytint' ? ROOT : installed(name), this.path('node_modules', name));
    }
    if (linked.includes('ttytint'))
      fs.symlinkSync(path.join(ROOT, 'dist/cli.js'), this.path('node_modules/.bin/ttytint'));
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(...names) {
    return path.join(this.folder, ...names);
  }

  write(name, content) {
    fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
    fs.writeFileSync(this.path(name), content);
  }

  read(name, encoding = 'utf8') {
    return fs.readFileSync(this.path(name), encoding);
  }

  /** `env -i` starts afresh, without the variables of the runner or the developer. */
  envArguments(command) {
    const folders = [this.path('node_modules/.bin'), path.dirname(process.execPath), process.env.PATH];
    const variables = [`PATH=${folders.join(':')}`, `HOME=${this.folder}`, 'TERM=xterm-256color', 'TZ=UTC'];
    return ['-i', ...variables, 'bash', '--norc', '-o', 'pipefail', '-c', command];
  }

  /** Runs a shell command with pipes for stdout and stderr. */
  piped(command, options = {}) {
    const defaults = { cwd: this.folder, encoding: 'utf8', maxBuffer: 2 ** 28 };
    const { stdout, stderr, status } = spawnSync('env', this.envArguments(command), { ...defaults, ...options });
    return { stdout, stderr, status };
  }

  /** Runs a shell command on a pty. `onData` hears all the output so far, and may drive the pty. With `trap`, the shell outlives Ctrl-C. */
  async onTerminal(command, { columns = 80, onData, trap = false } = {}) {
    // The shell waits to be dismissed, because a pty that closes can drop its last output.
    const end = '\x1b]9;end\x07';
    const script = `${trap ? 'trap : INT; ' : ''}(${command}); status=$?; stty -echo; printf '${end}'; read -r; exit $status`;
    const child = pty.spawn('env', this.envArguments(script), { cwd: this.folder, cols: columns, rows: 24 });
    let bytes = '';
    child.onData((data) => {
      bytes += data;
      if (bytes.endsWith(end)) child.write('\r');
      else onData?.(bytes, child);
    });
    const { exitCode } = await new Promise((resolve) => child.onExit(resolve));
    bytes = bytes.replace(end, '').replaceAll('\r\n', '\n');
    return { bytes, screen: await screenOf(bytes, { columns }), status: exitCode };
  }

  /** Has `ttytint` run from its sources, so that c8 sees them. */
  useCommandSources() {
    const { NODE_V8_COVERAGE: coverage = '' } = process.env;
    const [hook, command] = ['test/helpers/typescript.js', 'bin/ttytint.ts'].map((file) => path.join(ROOT, file));
    fs.rmSync(this.path('node_modules/.bin/ttytint'), { force: true });
    this.write(
      'node_modules/.bin/ttytint',
      `#!/bin/sh\nNODE_V8_COVERAGE='${coverage}' exec node -r '${hook}' '${command}' "$@"\n`,
    );
    fs.chmodSync(this.path('node_modules/.bin/ttytint'), 0o755);
    return this;
  }

  /** Installs the built package by copying it, which is quicker than a tarball. */
  copyPackage(name = 'ttytint') {
    for (const file of ['dist', 'package.json']) {
      fs.cpSync(path.join(ROOT, file), this.path('node_modules', name, file), { recursive: true });
    }
    return this;
  }

  /** Packs ttytint-core and installs the tarball here. */
  installCore() {
    this.write('package.json', '{ "private": true }');
    const pack = `node ${path.join(ROOT, 'scripts/pack-core.js')} .`;
    const { status, stderr } = this.piped(
      `${pack} && npm install --offline --no-audit --cache .npm ./ttytint-core-*.tgz`,
    );
    if (status !== 0) throw new Error(stderr);
    return this;
  }

  /** Packs the built package and installs the tarball here. */
  installTarball() {
    const cache = `npm_config_cache=${this.path('.npm')}`;
    this.write('package.json', '{ "private": true }');
    for (const name of ['dist', 'docs', 'README.md', 'CONTRIBUTING.md', 'LICENSE'])
      fs.cpSync(path.join(ROOT, name), this.path('source', name), { recursive: true });
    // Some versions of npm run `prepare` even when told to ignore scripts, and other tests are reading dist.
    const { scripts: _, ...manifest } = require('../../package.json');
    this.write('source/package.json', JSON.stringify(manifest));
    const { status, stderr } = this.piped(
      `export ${cache}; npm install --offline --no-audit ./$(npm pack --silent ./source) && rm -r source`,
    );
    if (status !== 0) throw new Error(stderr);
    return this;
  }
}

module.exports = { ROOT, Project, installed };
