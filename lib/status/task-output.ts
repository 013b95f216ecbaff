/** The stream that takes a task's output. */
import type { Writable } from 'node:stream';
import { checkChoice, checkCount, checkKeys } from '../core/base/errors';
import { streams } from '../core/base/runtime';
import { ciService } from '../core/stream/ci';
import type { Display } from './display';
import { prefixedLines } from './lasting-lines';
import { type Channel, OutputLog } from './output-log';
import type { TaskNode } from './task-node';
import type { OutputOptions } from './task-types';

const COMMANDS = { github: /^\s*::|##\[/, gitlab: /section_(?:start|end):\d+:/ };
/** The commands that fold the lines around them, and so must stay in their place. */
const FOLDING = /^\s*::(?:end)?group::|##\[(?:end)?group\]|section_(?:start|end):/;
/** A line that is longer is not waited for, to see whether it is a command. */
const LONGEST_COMMAND = 65_536;

/** The options of a task's output, checked and with their defaults. */
export function readOutputOptions(options: OutputOptions = {}): Required<OutputOptions> {
  const { prefix = false, commands = false } = checkKeys('output', options, ['rows', 'keep', 'prefix', 'commands']);
  const { rows = prefix ? 0 : 5, keep = prefix ? 'never' : 'failed' } = options;
  return {
    rows: checkCount('rows', rows),
    keep: checkChoice('keep', keep, ['failed', 'always', 'never'] as const),
    prefix: checkChoice('prefix', prefix, [true, false]),
    commands: checkChoice('commands', commands, [true, false]),
  };
}

/** Gives a writer that hands each line which `isCommand` matches to `obey`, and all other text to `write`. */
function sortingCommands(isCommand: RegExp, obey: (line: string) => void, write: (text: string) => void) {
  let held = '';
  return (text: string, isLast: boolean): void => {
    const lines = (held + text).split(/(?<=\n)/);
    const last = lines[lines.length - 1];
    held = isLast || last.endsWith('\n') || last.length > LONGEST_COMMAND ? '' : (lines.pop() as string);
    for (const line of lines) {
      if (isCommand.test(line)) obey(line.replace(/\n$/, ''));
      else write(line);
    }
  };
}

/** A stream whose text goes through a player of its own to the log of `node`. */
export function createOutput(node: TaskNode, options: Required<OutputOptions>, display: Display): Writable {
  const print = options.prefix ? (lines: string) => display.print(prefixedLines(node, lines, display)) : undefined;
  let log = (node.log ??= new OutputLog());
  let channel: Channel = log.open(options, print);

  const play = (text: string): void => {
    // The task's ending has closed its log. Lines with a prefix are still written.
    if (node.state !== 'running' && log === node.log) channel = (log = new OutputLog()).open(options, print);
    log.write(channel, text);
  };
  const obey = (line: string): void => {
    if (!print && FOLDING.test(line)) log.keepCommand(channel, line);
    else display.print(`${line}\n`);
  };
  const service = options.commands ? ciService() : undefined;
  const take = service ? sortingCommands(COMMANDS[service], obey, play) : play;

  const decoder = new TextDecoder();
  return new (streams().Writable)({
    write(chunk: Buffer, _encoding, done) {
      take(decoder.decode(chunk, { stream: true }), false);
      display.refresh();
      if (print) display.whenDrained(done);
      else done();
    },
    final(done) {
      take(decoder.decode(), true);
      log.close(channel);
      done();
    },
  });
}
