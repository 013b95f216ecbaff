/** Reading and replacing the user's files, so that either all of them change or none does. */
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { attempt } from '../../lib/kernel/base/attempt';

/** What a file is to hold. */
export interface Replacement {
  readonly file: string;
  readonly content: Buffer;
}

/** Latin-1 gives back any bytes as they were. */
const encodingOf = (bytes: Buffer): BufferEncoding => (isUtf8(bytes) ? 'utf8' : 'latin1');

/** The bytes of a file, or undefined if there is none. */
export const bytesOf = (file: string): Buffer | undefined => (fs.existsSync(file) ? fs.readFileSync(file) : undefined);

/** The text of a file, or undefined if there is none. */
export function textOf(file: string): string | undefined {
  const bytes = bytesOf(file);
  return bytes?.toString(encodingOf(bytes));
}

/** `text` in the encoding that `file` was read in. */
export const encodedFor = (file: string, text: string): Buffer =>
  Buffer.from(text, encodingOf(bytesOf(file) ?? Buffer.of()));

/** A replacement that has been written beside its file. */
interface Prepared {
  /** Where any symbolic link leads. */
  readonly target: string;
  readonly temporary: string;
  readonly content: Buffer;
  readonly before: Buffer | undefined;
}

function prepare({ file, content }: Replacement): Prepared {
  const target = fs.lstatSync(file, { throwIfNoEntry: false }) ? fs.realpathSync(file) : file;
  return { target, temporary: `${target}.${process.pid}.tmp`, content, before: bytesOf(target) };
}

function writeTemporary({ target, temporary, content, before }: Prepared): void {
  fs.writeFileSync(temporary, content, { flush: true });
  if (!before) return;
  const { mode, uid, gid } = fs.statSync(target);
  // Only root may give a file away.
  attempt(() => fs.chownSync(temporary, uid, gid));
  fs.chmodSync(temporary, mode);
}

function putInPlace({ target, temporary, content, before }: Prepared): void {
  // A rename would leave the file's other names with the old content.
  if (before && fs.statSync(target).nlink > 1) fs.writeFileSync(target, content);
  else fs.renameSync(temporary, target);
}

/** Throws if a file may not be written. A rename would not notice that. */
export function checkWritable(replacements: readonly Replacement[]): void {
  for (const { file } of replacements) fs.accessSync(fs.existsSync(file) ? file : '.', fs.constants.W_OK);
}

/** Writes every file beside its place first, and then moves them all in. If that fails, it puts the old ones back. */
export function replaceAll(replacements: readonly Replacement[]): void {
  const prepared = replacements.map(prepare);
  let begun = 0;
  try {
    for (const each of prepared) writeTemporary(each);
    while (begun < prepared.length) putInPlace(prepared[begun++]);
  } catch (error) {
    for (const { target, before } of prepared.slice(0, begun)) {
      if (!before) fs.rmSync(target, { force: true });
      else if (!before.equals(fs.readFileSync(target))) fs.writeFileSync(target, before);
    }
    throw new Error(`${(error as Error).message}; nothing was changed`);
  } finally {
    for (const { temporary } of prepared) fs.rmSync(temporary, { force: true });
  }
}
