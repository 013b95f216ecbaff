/** Each file of dist/ and its source. An entry may use the modules of those above it. */
exports.ENTRIES = {
  index: 'lib/index.ts',
  register: 'lib/register.ts',
};

exports.COMMAND = { cli: 'bin/ttytint.ts' };
