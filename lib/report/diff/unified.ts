/** Reads a unified diff as git, diff and language models write it. The counts of a hunk are only a hint of its length. */
import { strip } from '../../core/escapes/strip';

/** A stretch of a file. Each line has its sign first, and its line break unless the file ends without one. */
export interface Hunk {
  /** The number of each side's first line, which a model may leave out. */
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

const HUNK_HEADER = /^@@(?: *-(\d+)(?:,(\d+))? +\+(\d+)(?:,(\d+))? *@@| [^@]*@@|(?= |$)) ?(.*)/s;
const GIT_HEADER = /^diff --git (?:(\S\/)(.+) (\S\/)\2|(".+"|\S+) (".+"|\S+)|.*)$/;
const BINARY_DATA = /^(?:(?:literal|delta) \d+|[A-Za-z][!-~]{5,}|)$/;
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r' };

/** A path without the quotes and escapes that git gives one with unusual characters. */
function unquoted(path: string): string {
  if (!/^".*"$/.test(path)) return path;
  return path.slice(1, -1).replace(/(?:\\[0-7]{3})+|\\(.)/g, (found, character?: string) => {
    if (character) return ESCAPES[character] ?? character;
    return new TextDecoder().decode(
      Uint8Array.from(found.slice(1).split('\\'), (digits) => Number.parseInt(digits, 8)),
    );
  });
}

/** The path of a `---` or `+++` line, without its time and git's prefix. */
const pathIn = (text: string): string => unquoted(text.replace(/\t.*/s, '')).replace(/^[ab]\//, '');

class PatchReader {
  /** The files, and between them each line that is no part of a diff. */
  readonly parts: (FilePatch | string)[] = [];
  private readonly lines: readonly string[];
  private next = 0;

  constructor(text: string) {
    this.lines = text === '' ? [] : text.replace(/\n$/, '').split('\n');
    while (this.next < this.lines.length) {
      const isFile = GIT_HEADER.test(this.peek()) || this.isAtPaths() || this.isAtHunk();
      this.parts.push(isFile ? this.readFile() : this.take());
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

  private isAtPaths(): boolean {
    return this.peek().startsWith('--- ') && this.peek(1).startsWith('+++ ') && HUNK_HEADER.test(this.peek(2));
  }

  private isAtHunk(): boolean {
    return HUNK_HEADER.test(this.peek()) && /^(?:[-+ ]|$)/.test(this.peek(1));
  }

  private readFile(): FilePatch {
    const file: FilePatch = { notes: new Set(), hunks: [] };
    if (GIT_HEADER.test(this.peek())) this.readGitHeader(file);
    if (this.isAtPaths()) {
      const [from, to] = [this.take(), this.take()].map((line) => pathIn(line.slice(4)));
      if (from === '/dev/null') file.notes.add('new');
      if (to === '/dev/null') file.notes.add('deleted');
      // git has already given both, and without its prefixes.
      file.from ??= from === '/dev/null' ? to : from;
      file.to ??= to === '/dev/null' ? from : to;
    }
    while (this.isAtHunk()) file.hunks.push(this.readHunk());
    return file;
  }

  private readGitHeader(file: FilePatch): void {
    const [, , same, , from, to] = GIT_HEADER.exec(this.take()) as string[];
    [file.from, file.to] = [from, to].map((path) => same ?? (path && pathIn(path)));
    for (let mode = ''; ; this.next++) {
      const [, key, value] =
        /^(index|(?:dis)?similarity index|(?:old|new|new file|deleted file) mode|(?:rename|copy) (?:from|to)|Binary files|GIT binary) (.*)/.exec(
          this.peek(),
        ) ?? [];
      if (!key) break;
      if (key === 'old mode') mode = value;
      else if (key === 'new mode') file.notes.add(`mode ${mode} to ${value}`);
      else if (key.endsWith('file mode')) file.notes.add(key.split(' ')[0]);
      else if (/^(?:rename|copy)/.test(key)) file[key.endsWith('from') ? 'from' : 'to'] = unquoted(value);
      else if (/binary/i.test(key)) file.notes.add('binary');
      if (/^(?:rename|copy) to/.test(key)) file.notes.add(key === 'copy to' ? 'copied' : 'renamed');
      while (key === 'GIT binary' && BINARY_DATA.test(this.peek(1))) this.next++;
    }
  }

  private readHunk(): Hunk {
    const [, from, fromCount = '1', to, toCount = '1', section] = HUNK_HEADER.exec(this.take()) as string[];
    const lines: string[] = [];
    let left = from === undefined ? Infinity : Number(fromCount) + Number(toCount);
    while (this.isInHunk(left)) {
      const line = this.lines[this.next++];
      if (line.startsWith('\\')) {
        if (lines.length > 0) lines.push((lines.pop() as string).replace(/\n$/, ''));
        continue;
      }
      // Editors and models drop the space of an empty line.
      lines.push(/^[-+ ]/.test(line) ? `${line}\n` : ` ${line}\n`);
      left -= /^[-+]/.test(line) ? 1 : 2;
    }
    return {
      firstNumbers: [from, to].map((number) => (number === undefined ? number : Math.max(1, Number(number)))),
      section,
      lines,
    };
  }

  /** Whether the next line belongs to a hunk whose counts promise `left` more lines on its two sides together. */
  private isInHunk(left: number): boolean {
    const line = this.peek();
    if (line === '') {
      let ahead = 1;
      while (this.peek(ahead) === '' && ahead < 100) ahead++;
      return left > 0 && (2 * ahead >= left || /^[-+ @]/.test(this.peek(ahead)));
    }
    // The second starts the signature of a mail.
    if (this.isAtPaths() || (left <= 0 && line === '-- ')) return false;
    return /^(?:[-+ ]|\\ )/.test(line);
  }
}

/** The files of a patch, and between them each line that is no part of a diff. The colours of `git --color` are dropped. */
export function readPatch(text: string): readonly (FilePatch | string)[] {
  return new PatchReader(/^\x1b\[[\d;]*m(?:@@|diff )/m.test(text) ? strip(text) : text).parts;
}
