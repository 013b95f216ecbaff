import { showControls } from '../core/escapes/controls';
import { writeWhole } from '../core/output/blocking';
import { mismatch } from '../kernel/base/errors';
import type { Address } from '../kernel/base/text';
import { adapt } from '../kernel/escapes/adapt';
import { fs, tty } from '../kernel/host/runtime';
import type { Writable } from '../kernel/host/writable';
import { NO_COLOR } from '../kernel/sgr/level';
import { jsonOf } from './json';

/** A log file. Use it in `also` or in `outputters`. */
export interface LogFile {
  /** Appends one entry, without its styles and links. It is in the file when this returns. */
  write(entry: unknown): void;
  /** Opens its path again at once, as after a rotation. It does nothing for a descriptor or a closed file. */
  reopen(): void;
  /** Closes the file, if it was opened from a path. */
  close(): void;
}

/** How often a path is compared with the file that is open. */
const CHECK_MS = 200;
const LINE_FEED = 0x0a;

const files = new WeakSet<object>();

export function isLogFile(value: object): boolean {
  return files.has(value);
}

/** A path that names the same place after the process has changed its folder. */
function anchored(path: string | Address): string {
  const isRelative = typeof path === 'string' && path !== '' && !/^(?:[a-z]:)?[\\/]/i.test(path);
  return (isRelative ? `${process.cwd()}/${path}` : path) as string;
}

function isSameFile(fd: number, path: string): boolean {
  const open = fs().fstatSync(fd);
  const named = fs().statSync(path, { throwIfNoEntry: false });
  return open.ino === named?.ino && open.dev === named.dev;
}

/** Whether a file ends in part of a line, as one does that was left on a full disk. */
function endsMidLine(path: string): boolean {
  const last = Buffer.of(LINE_FEED);
  let reader: number | undefined;
  try {
    const { size } = fs().statSync(path);
    if (size > 0) fs().readSync((reader = fs().openSync(path, 'r')), last, 0, 1, size - 1);
  } catch {
    // A log may be ours to write and not to read.
  }
  if (reader !== undefined) fs().closeSync(reader);
  return last[0] !== LINE_FEED;
}

/** An open log file. It follows its path through rotations, and starts each entry on a line of its own. */
class Appender {
  private fd: number | undefined;
  private readonly path: string | undefined;
  /** A Windows console would read plain bytes in its own code page, so it is written to as a stream. */
  private readonly console: Writable | undefined;
  private isMidLine = false;
  private checkedAt = performance.now();

  constructor(target: string | number | Address) {
    if (typeof target === 'number') {
      fs().fstatSync(target);
      this.fd = target;
      if (process.platform === 'win32' && tty().isatty(target)) this.console = new (tty().WriteStream)(target);
    } else {
      this.open((this.path = anchored(target)));
    }
  }

  append(entry: string): void {
    // The number of a closed descriptor may belong to another file by now.
    if (this.fd === undefined) throw new Error('it is closed');
    const text = this.isMidLine ? `\n${entry}` : entry;
    if (this.console) this.console.write(text);
    else writeWhole(this.fd, text, this.notePartialWrite);
    this.isMidLine = false;
  }

  /** Opens the path again if it has come to name another file or none, and tells whether it has looked. */
  followRotation(): boolean {
    if (this.path === undefined || this.fd === undefined || performance.now() - this.checkedAt < CHECK_MS) return false;
    this.checkedAt = performance.now();
    if (!isSameFile(this.fd, this.path)) this.reopen();
    return true;
  }

  reopen(): void {
    const { fd, path } = this;
    if (path === undefined || fd === undefined) return;
    this.open(path);
    fs().closeSync(fd);
  }

  close(): void {
    if (this.path !== undefined && this.fd !== undefined) fs().closeSync(this.fd);
    this.fd = undefined;
  }

  private open(path: string): void {
    this.fd = fs().openSync(path, 'a');
    this.isMidLine = endsMidLine(path);
  }

  private readonly notePartialWrite = (lastByte: number): void => {
    this.isMidLine = lastByte !== LINE_FEED;
  };
}

/** Gives a function that runs a step, and reports a failure on stderr unless the step before failed too. */
function reporting(problem: string): (step: (entry: unknown) => unknown, entry?: unknown) => void {
  let isFailing = false;
  return (step, entry) => {
    try {
      // A step that gives false has tried nothing.
      if (step(entry) !== false) isFailing = false;
    } catch (error) {
      if (!isFailing) process.stderr.write(showControls(`${problem}: ${(error as Error).message}\n`));
      isFailing = true;
    }
  };
}

/**
 * Opens a log file for appending. It is never coloured, loses no entry in a crash, and is reopened after a log
 * rotation. If writing fails, that is reported once on stderr.
 * @param pathOrDescriptor A path or file URL, which is opened at once, or an open descriptor.
 */
export function file(pathOrDescriptor: string | number | Address): LogFile {
  const isDescriptor = typeof pathOrDescriptor === 'number';
  if (!isDescriptor && typeof pathOrDescriptor !== 'string' && typeof pathOrDescriptor?.href !== 'string') {
    throw new TypeError(mismatch('A log file', 'a path or a descriptor', pathOrDescriptor));
  }
  const name = isDescriptor ? `at descriptor ${pathOrDescriptor}` : JSON.stringify(String(pathOrDescriptor));
  let appender: Appender;
  try {
    appender = new Appender(pathOrDescriptor);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw Object.assign(new Error(`Cannot open the log file ${name}: ${message}`, { cause }), { code });
  }
  const [opening, writing] = ['reopen', 'write to'].map((verb) => reporting(`Cannot ${verb} the log file ${name}`));
  const followRotation = (): boolean => appender.followRotation();
  const append = (entry: unknown): void =>
    appender.append(typeof entry === 'string' ? adapt(entry, NO_COLOR) : `${jsonOf(entry)}\n`);

  const logFile: LogFile = {
    write(entry) {
      opening(followRotation);
      writing(append, entry);
    },
    reopen: () => opening(() => appender.reopen()),
    close: () => appender.close(),
  };
  files.add(logFile);
  return logFile;
}
