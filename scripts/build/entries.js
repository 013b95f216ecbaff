/** The entries that also have a browser build: each one's file in dist/, and its source. */
const PORTABLE = {
  index: 'lib/index.ts',
  register: 'lib/register.ts',
  style: 'lib/style/index.ts',
  named: 'lib/named/index.ts',
  inject: 'lib/inject/index.ts',
  control: 'lib/control/index.ts',
  layout: 'lib/layout/index.ts',
  markup: 'lib/markup/index.ts',
  blocks: 'lib/blocks/index.ts',
  replay: 'lib/replay/index.ts',
  html: 'lib/html/index.ts',
  gradient: 'lib/gradient/index.ts',
  build: 'lib/build/index.ts',
  'build-fallback': 'lib/build/fallback.ts',
  'build-fallback-strip': 'lib/build/fallback-strip.ts',
};

const ENTRIES = {
  ...PORTABLE,
  'build-eslint': 'lib/build/eslint.ts',
  log: 'lib/log/index.ts',
  status: 'lib/status/index.ts',
  printer: 'lib/printer/index.ts',
};

module.exports = { PORTABLE, ENTRIES };
