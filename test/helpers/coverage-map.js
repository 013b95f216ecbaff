const { readdirSync } = require('node:fs');

const SOURCES = readdirSync('lib', { recursive: true }).flatMap((name) => (name.endsWith('.ts') ? `lib/${name}` : []));

/** Any test may cover any file of lib, and nothing else is counted. */
module.exports = () => SOURCES;
