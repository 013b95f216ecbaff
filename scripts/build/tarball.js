/** Packs files as npm does. `npm pack` cannot be used, since the build also runs under pnpm, Yarn and Bun. */
const { gzipSync } = require('node:zlib');

const BLOCK = 512;

/** Where each field of a ustar header starts. */
const FIELDS = {
  name: 0,
  mode: 100,
  owner: 108,
  group: 116,
  size: 124,
  time: 136,
  checksum: 148,
  type: 156,
  magic: 257,
};

/** The date that npm gives every file, so that equal sources give an equal tarball. */
const PACKED_AT = Date.UTC(1985, 9, 26, 8, 15) / 1000;

const octal = (number, digits) => `${number.toString(8).padStart(digits, '0')}\0`;

/** A file as tar holds it. */
function tarEntry([name, text]) {
  const content = Buffer.from(text);
  const header = Buffer.alloc(BLOCK);
  const values = {
    name: `package/${name}`,
    mode: octal(0o644, 7),
    owner: octal(0, 7),
    group: octal(0, 7),
    size: octal(content.length, 11),
    time: octal(PACKED_AT, 11),
    checksum: ' '.repeat(8),
    type: '0',
    magic: 'ustar\x0000',
  };
  for (const [field, value] of Object.entries(values)) header.write(value, FIELDS[field]);
  const sum = header.reduce((total, byte) => total + byte);
  header.write(octal(sum, 6), FIELDS.checksum);
  return Buffer.concat([header, content], BLOCK + Math.ceil(content.length / BLOCK) * BLOCK);
}

/** The tarball of a package with `files`, which are pairs of a name and a content. */
function tarballOf(files) {
  return gzipSync(Buffer.concat([...files.map(tarEntry), Buffer.alloc(2 * BLOCK)]));
}

module.exports = { tarballOf };
