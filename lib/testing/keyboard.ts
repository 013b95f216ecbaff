/** A terminal's input: the keys that a test types, and what a terminal driver does with them. */
import type { Readable } from 'node:stream';
import { streams } from '../kernel/host/runtime';
import { moment, nextTurn } from './turns';

/** What a terminal sends for the keys that are not characters. Pass them to `type`. */
export const keys = {
  /** Enter, or Return. */
  enter: '\r',
  /** Tab. */
  tab: '\t',
  /** Shift-Tab. */
  shiftTab: '\x1b[Z',
  /** The space bar. */
  space: ' ',
  /** Backspace. */
  backspace: '\x7f',
  /** The key that deletes forwards. */
  delete: '\x1b[3~',
  /** Escape. */
  escape: '\x1b',
  /** The up arrow. */
  up: '\x1b[A',
  /** The down arrow. */
  down: '\x1b[B',
  /** The right arrow. */
  right: '\x1b[C',
  /** The left arrow. */
  left: '\x1b[D',
  /** Home. */
  home: '\x1b[H',
  /** End. */
  end: '\x1b[F',
  /** Page Up. */
  pageUp: '\x1b[5~',
  /** Page Down. */
  pageDown: '\x1b[6~',
  /** Ctrl-C, which sends SIGINT unless the program reads raw keys. */
  ctrlC: '\x03',
  /** Ctrl-D, which ends the input on an empty line. */
  ctrlD: '\x04',
};

const CTRL_U = '\x15';
/** A key's sequence, Alt with a letter, or one character. */
const KEY = /\x1b\[[\d;]*[A-Za-z~]|\x1bO[A-Z]|\x1b[a-z]|./gsu;

/** A key as a terminal echoes it, with `^C` for Ctrl-C. */
const echoOf = (key: string): string =>
  key.replace(/[\0-\x08\x0b-\x1f]/g, (control) => `^${String.fromCharCode(control.charCodeAt(0) + 64)}`);

/** What a keyboard is connected to. */
interface Wiring {
  echo(text: string): void;
  interrupt(): void;
  /** Calls `action` as a part of the program, whose listeners it reaches. */
  call(action: () => void): void;
}

/** The keyboard of a run, in raw mode or with a terminal's echo and line editing. */
export class Keyboard {
  /** What `process.stdin` is. */
  readonly stream: Readable & { isRaw: boolean };
  private readonly wiring: Wiring;
  /** The keys of a line that has not been sent yet. */
  private line: string[] = [];
  private hasEnded = false;
  private isUnplugged = false;
  private typing = Promise.resolve();

  constructor(wiring: Wiring) {
    this.wiring = wiring;
    const itself = (): Readable => this.stream;
    const setRawMode = (isRaw: boolean): Readable => {
      if (isRaw) this.sendLine();
      return Object.assign(this.stream, { isRaw: Boolean(isRaw) });
    };
    const stream = new (streams().Readable)({ read() {} });
    this.stream = Object.assign(stream, { isTTY: true, isRaw: false, setRawMode, ref: itself, unref: itself });
  }

  /** Whether the program waits for keys, which would keep a real process alive. */
  get isRead(): boolean {
    return !this.hasEnded && (this.stream.readableFlowing === true || this.stream.listenerCount('readable') > 0);
  }

  /** Resolves when all keys so far have been pressed. */
  get typed(): Promise<void> {
    return this.typing;
  }

  /** Presses one key at a time, since a program may take several in one chunk for a paste. */
  type(text: string): Promise<void> {
    return (this.typing = this.typing.then(async () => {
      for (const [key] of text.matchAll(KEY)) {
        await moment();
        if (!this.isUnplugged) this.wiring.call(() => this.press(key));
        await nextTurn();
      }
    }));
  }

  /** Drops every key from now on. */
  unplug(): void {
    this.isUnplugged = true;
  }

  private press(key: string): void {
    if (this.stream.isRaw) this.send(key);
    else if (key === keys.backspace || key === CTRL_U) this.erase(key === CTRL_U ? 0 : -1);
    else if (key === keys.ctrlD) this.line.length > 0 ? this.sendLine() : this.send(null);
    else if (key === keys.ctrlC) {
      this.line = [];
      this.wiring.echo(echoOf(key));
      this.wiring.interrupt();
    } else {
      const typed = key === keys.enter ? '\n' : key;
      this.line.push(typed);
      this.wiring.echo(echoOf(typed));
      if (typed === '\n') this.sendLine();
    }
  }

  private erase(from: number): void {
    for (const key of this.line.splice(from)) this.wiring.echo('\b \b'.repeat([...echoOf(key)].length));
  }

  private sendLine(): void {
    if (this.line.length > 0) this.send(this.line.splice(0).join(''));
  }

  private send(text: string | null): void {
    if (!this.hasEnded) this.stream.push(text);
    this.hasEnded ||= text === null;
  }
}
