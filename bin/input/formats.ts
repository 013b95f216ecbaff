/** What a file is, by its first bytes. */

/** How each format starts, read as Latin-1. */
const SIGNATURES: Readonly<Record<string, RegExp>> = {
  'a zip archive': /^PK[\x03\x05\x07][\x04\x06\x08]/,
  'compressed with xz': /^\xfd7zXZ\0/,
  'compressed with zstd': /^\x28\xb5\x2f\xfd/,
  'compressed with bzip2': /^BZh[1-9](?:1AY&SY|\x17rE8P)/,
  'compressed with lz4': /^\x04\x22\x4d\x18/,
  'compressed with compress': /^\x1f\x9d/,
  'a 7z archive': /^7z\xbc\xaf\x27\x1c/,
  'a tar archive': /^.{257}ustar[\0 ]/s,
  'a PNG image': /^\x89PNG\r\n/,
  'a JPEG image': /^\xff\xd8\xff/,
  'a GIF image': /^GIF8[79]a/,
  'a PDF document': /^%PDF-\d/,
  'an ELF program': /^\x7fELF/,
  'an SQLite database': /^SQLite format 3\0/,
  'an asciicast of version 1': /^\{\s*"version":\s*1,\s*"width":/,
};

const SAMPLE_BYTES = 2048;
/** The controls that terminal output does not use. They are 8% of random bytes. NUL is left out, since it pads logs. */
const FOREIGN_CONTROLS = /[\x01-\x06\x10-\x1a\x1c-\x1f]/g;
const MOST_FOREIGN = 0.04;
/** Fewer than this may be a few keys such as Ctrl-D in a short recording. */
const FEWEST_FOREIGN = 8;

export function isGzip(head: Buffer): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** The name of the format that `head` starts, if that is not terminal output. */
export function foreignFormat(head: Buffer, isUtf16: boolean): string | undefined {
  const sample = head.toString('latin1', 0, SAMPLE_BYTES);
  const named = Object.keys(SIGNATURES).find((name) => SIGNATURES[name].test(sample));
  const foreign = isUtf16 ? 0 : (sample.match(FOREIGN_CONTROLS)?.length ?? 0);
  return named ?? (foreign >= FEWEST_FOREIGN && foreign > MOST_FOREIGN * sample.length ? 'binary data' : undefined);
}

/** The byte order of UTF-16, by its mark or else by the zero that is half of each ASCII character. */
export function utf16Order(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const sample = head.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let index = sample.indexOf(0); index >= 0; index = sample.indexOf(0, index + 1)) zeros[index % 2]++;
  const [most, fewest] = [Math.max(...zeros), Math.min(...zeros)];
  if (most < 2 || most < sample.length / 8 || fewest > most / 4) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Whether `head` is enough to tell the format. A slow source is kept waiting only while it could be another. */
export function showsFormat(head: Buffer): boolean {
  if (head.length >= 32 * SAMPLE_BYTES) return true;
  if (head[0] === 0x7b) return head.includes(0x0a);
  return head.length >= 8 || /^[\t\n\r\x1b -~]+$/.test(head.toString('latin1'));
}
