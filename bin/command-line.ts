import { quote } from '../lib/kernel/base/errors';
import { DEFAULT_FLAGS, isMode, readFlags } from '../lib/kernel/target/flags';

/** A mistake in the command line, reported in one line and with no stack. */
export class UsageError extends Error {}

export interface CommandLine {
  command: string | undefined;
  operands: string[];
  help: boolean;
  version: boolean;
  /** The options that belong to some commands only, each with its value if it takes one. */
  switches: Map<string, string>;
}

interface Switch {
  readonly commands: readonly string[];
  /** For one that takes a value: which are valid, as a test and in words. */
  readonly value?: { isValid(value: string): boolean; expected: string };
}

function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

const REPLAYING = ['replay', 'html', 'svg'];
const COUNT = { isValid: (value: string) => /^[1-9]\d{0,8}$/.test(value), expected: 'a whole number from 1' };

/** Each such option, with its commands. */
export const SWITCHES: Readonly<Record<string, Switch>> = {
  '--json': { commands: ['explain'] },
  '--ask': { commands: ['explain'] },
  '--breaks': { commands: ['markdown'] },
  '--strict': { commands: ['markdown'] },
  '--dry-run': { commands: ['swap-chalk'] },
  '--fragment': { commands: ['html'] },
  '--classes': { commands: ['html'] },
  '--follow': { commands: ['replay', 'html'] },
  '--title': { commands: ['svg'], value: { isValid: () => true, expected: 'a text' } },
  '--background': {
    commands: ['svg'],
    value: { isValid: (value) => value === 'dark' || value === 'light', expected: 'dark or light' },
  },
  '--columns': { commands: REPLAYING, value: COUNT },
  '--rows': { commands: REPLAYING, value: COUNT },
  '--timestamps': {
    commands: REPLAYING,
    value: { isValid: (value) => value === 'keep' || value === 'drop', expected: 'keep or drop' },
  },
  '--encoding': {
    commands: ['strip', 'adapt', 'markdown', ...REPLAYING],
    value: { isValid: isEncoding, expected: 'the name of an encoding, such as gbk' },
  },
};

/** The value of an option, which follows its `=` or is the next argument. */
function valueOfSwitch(name: string, inline: string | undefined, takeNext: () => string | undefined): string {
  const { value: rule } = SWITCHES[name];
  if (!rule && inline !== undefined) throw new UsageError(`${name} takes no value`);
  if (!rule) return '';
  const value = inline ?? takeNext();
  if (value !== undefined && rule.isValid(value)) return value;
  throw new UsageError(`${name} needs ${rule.expected}${value === undefined ? '' : `, not ${quote(value)}`}`);
}

/** The colour flags are only checked and skipped here; the library reads them itself. */
export function parseCommandLine(argv: readonly string[]): CommandLine {
  const words: string[] = [];
  const options = { help: false, version: false, switches: new Map<string, string>() };
  for (let index = 0; index < argv.length; index++) {
    const argument = argv[index];
    if (argument === '--') {
      words.push(...argv.slice(index + 1));
      break;
    }
    const [name, inline] = argument.split(/=(.*)/s);
    const isData = words[0] === 'printf' && words.length > 1 && !readFlags([argument], DEFAULT_FLAGS).source;
    if (isData || !/^--?[a-z]/i.test(argument)) words.push(argument);
    else if (argument === '--help' || argument === '-h') options.help = true;
    else if (argument === '--version' || argument === '-v') options.version = true;
    else if (Object.hasOwn(SWITCHES, name))
      options.switches.set(
        name,
        valueOfSwitch(name, inline, () => argv[++index]),
      );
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
