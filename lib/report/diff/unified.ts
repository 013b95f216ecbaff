/** Reads a unified diff as git, svn, diff and language models write it. */
import { strip } from '../../kernel/escapes/strip';
import { gitPaths, sidesOf, unquoted } from './patch-paths';

/** A stretch of a file. Each line has its marks first, and its line break unless the file ends without one. */
export interface Hunk {
  /** How many marks each line has: one, or in a merge one for each parent. */
  readonly marks: number;
  /** The number of the first line before and after, which a model may leave out. In a merge, before is the first parent. */
  readonly firstNumbers: readonly (number | undefined)[];
  /** What follows the header, mostly the function that it lies in. */
  readonly section: string;
  readonly lines: string[];
}

/** What a patch does to one file. */
export interface FilePatch {
  from?: string;
  to?: string;
  /** Such as `new` or `binary`. */
  readonly notes: Set<string>;
  readonly hunks: Hunk[];
}

const HUNK_HEADER = /^(@@+)(?: *((?:-\d+(?:,\d+)? +)+\+\d+(?:,\d+)?) *\1| [^@]*\1|(?= |$)) ?(.*)/s;
const GIT_HEADER = /^diff --(git|cc|combined) (.*)/;
const GIT_FIELD =
  /^(index|(?:dis)?similarity index|(?:(?:old|new|new file|deleted file) )?mode|(?:rename|copy) (?:from|to)|Binary files|GIT binary) (.*)/;
const BINARY_DATA = /^(?:(?:literal|delta) \d+|[A-Za-z][!-~]{5,}|)$/;
/** An item of a list, a rule, or the start of a mail's signature. */
const PROSE = /^(?:[-+] \S|--+ ?$)/;
/** The marks of `--word-diff`, in its plain and its porcelain form. */
const WORD_MARKS = /\[-.*-\]|\{\+.*\+\}|^~$/;

/** Whether a line with these marks is in the file after the change, or else in the one before it with that index. */
export function isInSide(marks: string, side: number): boolean {
  const isRemoved = marks.includes('-');
  return side === marks.length ? !isRemoved : marks[side] === (isRemoved ? '-' : ' ');
}

class PatchReader {
  /** The files, and between them each line that is no part of a diff. */
  readonly parts: (FilePatch | string)[] = [];
  /** Whether a hunk marks words and not lines, which we cannot draw. */
  marksWords = false;
  private readonly lines: readonly string[];
  private readonly isColored: boolean;
  private next = 0;

  constructor(written: readonly string[]) {
    this.isColored = written.some((line) => /^\x1b\[[\d;]*m(?:@@|diff )/.test(line));
    this.lines = this.isColored ? written.map((line) => strip(line)) : written;
    while (this.next < this.lines.length && !this.marksWords) {
      const isFile = GIT_HEADER.test(this.peek()) || this.isAtPaths() || HUNK_HEADER.test(this.peek());
      const start = this.next;
      const file = isFile ? this.readFile() : undefined;
      this.parts.push(file && this.next > start ? file : written[this.next++].replace(/\r$/, ''));
    }
  }

  private peek(ahead = 0): string {
    return this.lines[this.next + ahead]?.replace(/\r$/, '') ?? '\0';
  }

  private take(): string {
    const line = this.peek();
    this.next++;
    return line;
  }

  private isAtPaths(ahead = 0): boolean {
    return (
      this.peek(ahead).startsWith('--- ') &&
      this.peek(ahead + 1).startsWith('+++ ') &&
      HUNK_HEADER.test(this.peek(ahead + 2))
    );
  }

  private readFile(): FilePatch {
    const file: FilePatch = { notes: new Set(), hunks: [] };
    const isFromGit = GIT_HEADER.test(this.peek());
    if (isFromGit) this.readGitHeader(file);
    if (this.isAtPaths()) {
      const { from, to, note } = sidesOf([this.take().slice(4), this.take().slice(4)]);
      if (note) file.notes.add(note);
      // git's own header is surer, since it has both prefixes also for a new file.
      file.from ??= from;
      file.to ??= to;
    }
    for (let hunk = this.readHunk(isFromGit); hunk; hunk = this.readHunk(isFromGit)) file.hunks.push(hunk);
    return file;
  }

  private readGitHeader(file: FilePatch): void {
    const [, kind, paths] = GIT_HEADER.exec(this.take()) as string[];
    [file.from, file.to] = kind === 'git' ? gitPaths(paths) : [unquoted(paths), unquoted(paths)];
    if (kind !== 'git') file.notes.add('merge');
    for (let mode = ''; ; this.next++) {
      const [, key, value] = GIT_FIELD.exec(this.peek()) ?? [];
      if (!key) break;
      if (key === 'old mode') mode = value;
      else if (key === 'new mode') file.notes.add(`mode ${mode} to ${value}`);
      else if (key === 'mode') file.notes.add(`mode ${value.replace('..', ' to ')}`);
      else if (key.endsWith('file mode')) file.notes.add(key.split(' ')[0]);
      else if (/^(?:rename|copy)/.test(key)) file[key.endsWith('from') ? 'from' : 'to'] = unquoted(value);
      else if (/binary/i.test(key)) file.notes.add('binary');
      if (/^(?:rename|copy) to/.test(key)) file.notes.add(key === 'copy to' ? 'copied' : 'renamed');
      while (key === 'GIT binary' && BINARY_DATA.test(this.peek(1))) this.next++;
    }
  }

  private readHunk(isFromGit: boolean): Hunk | undefined {
    const [, signs, ranges, section] = HUNK_HEADER.exec(this.peek()) ?? [];
    if (!signs) return undefined;
    const marks = signs.length - 1;
    const sides = [...(ranges ?? '').matchAll(/(\d+)(?:,(\d+))?/g)].map(([, first, count = '1']) => ({
      first: Math.max(1, Number(first)),
      count: Number(count),
    }));
    const counts = sides.map(({ count }) => count);
    const counted = counts.length === marks + 1 ? this.countedLength(counts, isFromGit) : undefined;
    const promised = ranges === undefined ? Infinity : counts.reduce((sum, count) => sum + count);
    this.marksWords ||= ranges !== undefined && this.isWordDiff(counted, promised);
    const length = counted !== undefined && !this.goesOn(counted) ? counted : this.guessedLength(promised);
    if (length === 0 || (marks > 1 && counted === undefined)) return undefined;
    const lines: string[] = [];
    for (const line of this.lines.slice(this.next + 1, (this.next += length + 1))) {
      // Editors and models drop the space of an empty line.
      if (!line.startsWith('\\'))
        lines.push(/^[-+ ]/.test(line) ? `${line.padEnd(marks)}\n` : `${' '.repeat(marks)}${line}\n`);
      else if (lines.length > 0) lines.push((lines.pop() as string).replace(/\n$/, ''));
    }
    return { marks, firstNumbers: [sides[0]?.first, sides.at(-1)?.first], section, lines };
  }

  /** How many lines follow the header, if they have exactly as many for each side as it says. */
  private countedLength(counts: readonly number[], isFromGit: boolean): number | undefined {
    const left = [...counts];
    const width = counts.length - 1;
    let length = 0;
    while (left.some((count) => count > 0) || this.peek(length + 1).startsWith('\\ ')) {
      const line = this.peek(++length);
      if (line.startsWith('\\ ')) continue;
      const marks = line.slice(0, width).padEnd(width);
      // A model's counts may be too high by just the two lines that start its next file.
      const startsFile = !isFromGit && /^--- (?:a\/|\/dev\/null)/.test(line) && this.isAtPaths(length);
      if (startsFile || /[^-+ ]/.test(marks)) return undefined;
      for (const side of left.keys()) if (isInSide(marks, side) && left[side]-- === 0) return undefined;
    }
    return length;
  }

  /** Whether more lines of the hunk follow the `length` that its counts promise, so that those are too low. */
  private goesOn(length: number): boolean {
    let end = length + 1;
    while (/^[-+ ]/.test(this.peek(end)) && !this.isAtPaths(end)) end++;
    return end > length + 1 && (HUNK_HEADER.test(this.peek(end)) || !PROSE.test(this.peek(length + 1)));
  }

  /** How many lines after the header look like those of a hunk. Both sides together are `promised` so many. */
  private guessedLength(promised: number): number {
    let left = promised;
    let length = 0;
    while (this.isInHunk(length + 1, left)) {
      const line = this.peek(++length);
      if (!line.startsWith('\\')) left -= /^[-+]/.test(line) ? 1 : 2;
    }
    return length;
  }

  private isInHunk(ahead: number, left: number): boolean {
    const line = this.peek(ahead);
    if (line === '') {
      let blanks = 1;
      while (this.peek(ahead + blanks) === '' && blanks < 100) blanks++;
      return left > 0 && (2 * blanks >= left || /^[-+ @]/.test(this.peek(ahead + blanks)));
    }
    // The second starts the signature of a mail.
    if (this.isAtPaths(ahead) || (left <= 0 && line === '-- ')) return false;
    return /^[-+ ]/.test(line) || (ahead > 1 && line.startsWith('\\ '));
  }

  /** The lines of a diff of words have no marks, so they fit their counts only as unchanged ones. */
  private isWordDiff(counted: number | undefined, promised: number): boolean {
    if (this.peek((counted ?? 0) + 1) === '~') return true;
    const lines: string[] = [];
    for (let ahead = 1; ahead <= (counted ?? promised) && !/^(?:@@|diff |\0)/.test(this.peek(ahead)); ahead++)
      lines.push(this.peek(ahead));
    if (counted !== undefined && lines.some((line) => /^[-+]/.test(line) || this.peek().startsWith('@@@')))
      return false;
    const isCutShort = this.peek(lines.length + 1) === '\0' && lines.every((line) => /^[-+ \\]/.test(line));
    // Only git writes colours, and its counts are always right.
    return (this.isColored && (counted !== undefined || !isCutShort)) || lines.some((line) => WORD_MARKS.test(line));
  }
}

/** The files of a patch, and between them each line that is no part of a diff. A diff of words stays as it is. */
export function readPatch(text: string): readonly (FilePatch | string)[] {
  // Where even the headers end in CRLF, that is how the patch was saved, and says nothing of the files.
  const saved = /(?<!\r)\n/.test(text) ? text : text.replaceAll('\r\n', '\n');
  const lines = saved === '' ? [] : saved.replace(/\n$/, '').split('\n');
  const { parts, marksWords } = new PatchReader(lines);
  return marksWords ? lines : parts;
}
