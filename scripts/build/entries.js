/** Each file of dist/ and its source. An entry may use the modules of those above it. */
exports.ENTRIES = {
  index: 'lib/index.ts',
  register: 'lib/register.ts',
  style: 'lib/style/index.ts',
  named: 'lib/named/index.ts',
  inject: 'lib/inject/index.ts',
  control: 'lib/control/index.ts',
  layout: 'lib/layout/index.ts',
  markup: 'lib/markup/index.ts',
  gradient: 'lib/gradient/index.ts',
  log: 'lib/log/index.ts',
  status: 'lib/status/index.ts',
  printer: 'lib/printer/index.ts',
};

exports.COMMAND = { cli: 'bin/ttytint.ts' };
