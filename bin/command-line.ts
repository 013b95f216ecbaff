import { quote } from '../lib/core/base/errors';
import { DEFAULT_FLAGS, isMode, readFlags } from '../lib/core/stream/flags';

/** A mistake in the command line, reported in one line and with no stack. */
export class UsageError extends Error {}

export interface CommandLine {
  command: string | undefined;
  operands: string[];
  help: boolean;
  version: boolean;
  /** The options that belong to one command. */
  switches: Set<string>;
}

/** Each such option, with its command. */
export const SWITCHES: Readonly<Record<string, string>> = {
  '--json': 'explain',
  '--fragment': 'html',
  '--classes': 'html',
};

/** The colour flags are only checked and skipped here; the library reads them itself. */
export function parseCommandLine(argv: readonly string[]): CommandLine {
  const words: string[] = [];
  const options = { help: false, version: false, switches: new Set<string>() };
  for (let index = 0; index < argv.length; index++) {
    const argument = argv[index];
    if (argument === '--') {
      words.push(...argv.slice(index + 1));
      break;
    }
    const isData = words[0] === 'printf' && words.length > 1 && !readFlags([argument], DEFAULT_FLAGS).source;
    if (isData || !/^--?[a-z]/i.test(argument)) words.push(argument);
    else if (argument === '--help' || argument === '-h') options.help = true;
    else if (argument === '--version' || argument === '-v') options.version = true;
    else if (Object.hasOwn(SWITCHES, argument)) options.switches.add(argument);
    else checkColorFlag(argument);
    if (argument === DEFAULT_FLAGS.always && isMode(argv[index + 1])) index++;
  }
  return { command: words[0], operands: words.slice(1), ...options };
}

function checkColorFlag(argument: string): void {
  const { source, ignored } = readFlags([argument], DEFAULT_FLAGS);
  if (ignored?.length)
    throw new UsageError(`unknown value in ${quote(argument)}; use always, auto, never, 16, 256 or 16m`);
  if (!source) throw new UsageError(`unknown option ${quote(argument)}`);
}
