const { Writable } = require('node:stream');
const { setFlags, decision } = require('../../lib/kernel/target/levels.ts');

const COLOR_VARIABLES =
  /^(?:FORCE_COLOR|NO_COLOR|NODE_DISABLE_COLORS|CLICOLOR.*|COLORTERM|TERM.*|XTERM_VERSION|STY|TMUX|VTE_VERSION|COLUMNS|FORCE_HYPERLINK|CI|WT_SESSION|ZELLIJ|KONSOLE_VERSION|GNOME_TERMINAL_SCREEN|ALACRITTY_WINDOW_ID|GITHUB_ACTIONS|GITLAB_CI|TF_BUILD|TEAMCITY_VERSION|CLITHEME|COLORFGBG|ACCESSIBLE|AI_AGENT|TTYTINT_.*|LANG|LC_.*)$/;

/** Starts the decision afresh, on a truecolor terminal unless `env` says otherwise. */
function setEnvironment(env = {}) {
  for (const name of Object.keys(process.env)) if (COLOR_VARIABLES.test(name)) delete process.env[name];
  Object.assign(process.env, { COLORTERM: 'truecolor' }, env);
  decision.chosen = undefined;
  setFlags({ mode: 'auto' });
}

/** A stream that keeps what it is given. `take()` hands that over and starts again. */
function sink(properties = {}) {
  let text = '';
  const stream = new Writable({
    decodeStrings: false,
    write(chunk, _encoding, done) {
      text += chunk;
      done();
    },
  });
  const take = () => {
    const taken = text;
    text = '';
    return taken;
  };
  return Object.assign(stream, { isTTY: false, take }, properties);
}

const terminal = (properties) => sink({ isTTY: true, columns: 80, ...properties });

/** Leads the real console to two streams for one test: a terminal and a pipe, unless given. */
function useConsole(t, out = terminal(), err = sink()) {
  const original = console;
  const before = { ...console, _stdout: console._stdout, _stderr: console._stderr };
  setEnvironment();
  Object.assign(console, { _stdout: out, _stderr: err });
  t.teardown(() => {
    require('../../lib/index.ts').restore();
    globalThis.console = Object.assign(original, before);
  });
  return { out, err };
}

/** Stands in for `process.stdout` and `process.stderr` while `work` runs. */
function withStandardStreams(out, err, work) {
  const originals = { stdout: process.stdout, stderr: process.stderr };
  const install = (streams) => {
    for (const [name, value] of Object.entries(streams)) {
      Object.defineProperty(process, name, { value, configurable: true });
    }
  };
  install({ stdout: out, stderr: err });
  try {
    return work();
  } finally {
    install(originals);
  }
}

module.exports = { setEnvironment, sink, terminal, useConsole, withStandardStreams };
