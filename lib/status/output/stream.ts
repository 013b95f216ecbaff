/** The stream that takes a task's output. */

import type { Writable } from 'node:stream';
import { sliceText } from '../../core/columns/cut';
import { textWidth } from '../../core/columns/width';
import type { Cancel } from '../../core/host/clock';
import { whenDrained } from '../../core/output/backpressure';
import type { TextHolder } from '../../core/output/signals';
import { ChunkPlayer } from '../../core/player/chunk-player';
import { ciService } from '../../core/target/ci';
import { strip } from '../../kernel/escapes/strip';
import { streams } from '../../kernel/host/runtime';
import type { Display } from '../display';
import type { TaskNode } from '../tasks/node';
import { Commands } from './folding';
import { LineReader } from './line-reader';
import { COMMAND_MARK, type LogWriter, OutputLog } from './log';
import type { OutputSettings } from './options';

/** A line that is longer is not waited for, to see whether it is a command. */
const LONGEST_COMMAND = 65_536;
/** After this much silence an unfinished line is likely a question, which somebody has to see. */
const SILENCE_MS = 500;

/** What an output needs of its set of tasks. */
export interface OutputHost {
  readonly display: Display;
  /** Writes finished lines after the task's label. */
  printWithPrefix(lines: string): void;
  /** Hears that text has come, or has been written. */
  noteChange(): void;
}

/** One stream of a task's output. It has a screen of its own, so that its bars and redraws settle. */
class Channel implements LogWriter {
  private player = new ChunkPlayer();
  private readonly log: OutputLog;
  private readonly host: OutputHost;
  private readonly reader: LineReader | undefined;
  private readonly hasPrefix: boolean;
  /** Missing unless the child is trusted to give commands. */
  private readonly commands: Commands | undefined;
  /** An unfinished line that may yet prove to be a command. */
  private undecided = '';
  /** The start of the unfinished line, as plain text, where that has been written with a prefix already. */
  private printed = '';

  constructor(log: OutputLog, settings: OutputSettings, host: OutputHost, reader: LineReader | undefined) {
    const service = settings.commands ? ciService(host.display.surroundings.env) : undefined;
    this.log = log;
    this.host = host;
    this.reader = reader;
    this.hasPrefix = settings.prefix;
    this.commands = service && new Commands(service);
    log.open(this, settings.rows, settings.keep);
  }

  /** Whether a line with a prefix has begun, and is not written yet. */
  get holdsText(): boolean {
    return this.hasPrefix && this.unprinted() + this.undecided !== '';
  }

  write(text: string): void {
    this.log.giveTurn(this);
    if (this.commands) this.sortLines(text);
    else this.play(text);
    this.reader?.write(text);
  }

  /** Plays the finished lines of `text`, apart from those that are commands. */
  private sortLines(text: string): void {
    const lines = (this.undecided + text).split(/(?<=\n)/);
    const last = lines[lines.length - 1];
    this.undecided = last.endsWith('\n') || last.length > LONGEST_COMMAND ? '' : (lines.pop() as string);
    for (const line of lines) this.sort(line);
  }

  commit(): void {
    this.add(this.player.flush());
  }

  flush(): void {
    this.sort(this.undecided);
    this.undecided = '';
    const rest = this.player.end();
    this.player = new ChunkPlayer();
    this.add(rest === '' || rest.endsWith('\n') ? rest : `${rest}\n`);
    // A section that a dead child left open would hide all that follows.
    for (const line of this.commands?.closeAll() ?? []) this.passOn(line, true);
    this.reader?.flush();
  }

  lastRows(count: number): string[] {
    return this.hasPrefix ? [this.unprinted()].filter(Boolean) : this.player.lastRows(count);
  }

  /** Shows the unfinished line, which has waited long enough: under the task if it `hasRow`, or else above. */
  showUnfinished(hasRow: boolean): void {
    this.play(this.undecided);
    this.undecided = '';
    const text = this.unprinted();
    if (hasRow || text === '') return;
    this.host.printWithPrefix(text);
    this.printed = strip(this.player.lastRows(1)[0]);
  }

  private sort(line: string): void {
    const command = line.replace(/\n$/, '');
    if (this.commands?.isCommand(line)) this.passOn(command, this.commands.noteSection(command));
    else this.play(line);
  }

  /** A command that folds the lines around it must stay in its place among them. */
  private passOn(command: string, isFolding: boolean): void {
    if (isFolding && !this.hasPrefix) this.log.append(`${this.player.flush()}${COMMAND_MARK}${command}\n`);
    else this.host.display.print(`${command}\n`);
  }

  private play(text: string): void {
    this.add(this.player.push(text, true));
    if (this.hasPrefix) this.commit();
  }

  private add(lines: string): void {
    if (lines === '') return;
    this.log.append(lines);
    if (!this.hasPrefix) return;
    const end = lines.indexOf('\n');
    const first = this.afterPrinted(lines.slice(0, end));
    const unseen = first === '' && this.printed !== '' ? lines.slice(end + 1) : first + lines.slice(end);
    this.printed = '';
    if (unseen !== '') this.host.printWithPrefix(unseen);
  }

  private unprinted(): string {
    return this.afterPrinted(this.player.lastRows(1)[0] ?? '');
  }

  private afterPrinted(line: string): string {
    const { printed } = this;
    return printed !== '' && strip(line).startsWith(printed) ? sliceText(line, textWidth(printed), Infinity) : line;
  }
}

/** A stream whose text goes to the log of `node`. */
export function createOutput(node: TaskNode, settings: OutputSettings, host: OutputHost): Writable {
  const { display } = host;
  const { earlyAtExit, signals } = display.ending;
  const log = (node.log ??= new OutputLog());
  const { onLine } = settings;
  const reader =
    onLine &&
    new LineReader(display.clock, (line) => {
      try {
        if (!stream.destroyed) onLine(line, 'stdout');
      } catch (error) {
        stream.destroy(error as Error);
      }
    });
  const channel = new Channel(log, settings, host, reader);
  const decoder = new TextDecoder();
  let cancelSilence: Cancel | undefined;

  // Lines with a prefix are written also after the task has ended, so they are held apart from its log.
  const holder: TextHolder = { flush: () => showUnfinished(false) };
  const flushAtExit = (): void => holder.flush(true);
  function showUnfinished(hasRow: boolean): void {
    channel.showUnfinished(hasRow);
    if (hasRow) display.refresh();
    noteUnfinished();
  }
  function noteUnfinished(): void {
    const { holdsText } = channel;
    cancelSilence?.();
    earlyAtExit.delete(flushAtExit);
    if (holdsText && node.state !== 'running') earlyAtExit.add(flushAtExit);
    if (holdsText) signals.add(holder, true);
    else signals.delete(holder);
  }

  const stream: Writable = new (streams().Writable)({
    write(chunk: Buffer, _encoding, done) {
      channel.write(decoder.decode(chunk, { stream: true }));
      host.noteChange();
      if (!settings.prefix) return done();
      noteUnfinished();
      cancelSilence = display.clock.after(SILENCE_MS, () => showUnfinished(display.isLive && node.state === 'running'));
      whenDrained(display.stream, done);
    },
    final(done) {
      const rest = decoder.decode();
      if (rest !== '') channel.write(rest);
      log.endTurn();
      channel.flush();
      log.close(channel);
      noteUnfinished();
      done();
    },
  });
  return stream;
}
