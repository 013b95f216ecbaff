import { mismatch } from '../core/base/errors';
import { fs, tty } from '../core/base/runtime';
import type { Address } from '../core/base/text';
import { adapt } from '../core/escapes/adapt';
import { showControls } from '../core/escapes/controls';
import { NO_COLOR } from '../core/sgr/level';
import type { Writable } from '../core/stream/writable';
import { toJson } from '../core/text/json';
import { writeWhole } from './blocking';

/** A file that takes log entries: a place for `also`, or an outputter. */
export interface LogFile {
  /** Appends one entry, without its styles and links. It is in the file when this returns. */
  write(entry: unknown): void;
  /** Closes the file, if it was opened from a path. */
  close(): void;
}

const files = new WeakSet<object>();

export function isLogFile(value: object): boolean {
  return files.has(value);
}

function open(target: string | number | Address, name: string): number {
  try {
    if (typeof target !== 'number') return fs().openSync(target as string, 'a');
    fs().fstatSync(target);
    return target;
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw Object.assign(new Error(`Cannot open the log file ${name}: ${message}`, { cause }), { code });
  }
}

/** A stream on the Windows console at `fd`, if that is one. A console would read plain bytes in its own code page. */
function windowsConsoleAt(fd: number): Writable | undefined {
  return process.platform === 'win32' && tty().isatty(fd) ? new (tty().WriteStream)(fd) : undefined;
}

/**
 * Appends whole entries to a file, never coloured, and loses none in a crash or from a worker.
 * A failed write is reported once on stderr.
 * @param pathOrDescriptor A path or file URL, which is opened at once, or an open descriptor.
 */
export function file(pathOrDescriptor: string | number | Address): LogFile {
  const isDescriptor = typeof pathOrDescriptor === 'number';
  if (!isDescriptor && typeof pathOrDescriptor !== 'string' && typeof pathOrDescriptor?.href !== 'string') {
    throw new TypeError(mismatch('A log file', 'a path or a descriptor', pathOrDescriptor));
  }
  const name = isDescriptor ? `at descriptor ${pathOrDescriptor}` : JSON.stringify(String(pathOrDescriptor));
  let fd: number | undefined = open(pathOrDescriptor, name);
  const terminal = windowsConsoleAt(fd);
  let hasReported = false;

  const logFile: LogFile = {
    write(entry) {
      try {
        // The number of a closed descriptor may belong to another file by now.
        if (fd === undefined) throw new Error('it is closed');
        const text = typeof entry === 'string' ? adapt(entry, NO_COLOR) : `${toJson(entry)}\n`;
        if (terminal) terminal.write(text);
        else writeWhole(fd, text);
      } catch (error) {
        if (!hasReported)
          process.stderr.write(showControls(`Cannot write to the log file ${name}: ${(error as Error).message}\n`));
        hasReported = true;
      }
    },
    close() {
      if (!isDescriptor && fd !== undefined) fs().closeSync(fd);
      fd = undefined;
    },
  };
  files.add(logFile);
  return logFile;
}
