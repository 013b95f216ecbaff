import { getSystemErrorMap } from 'node:util';
import { nearestWord, quote } from '../lib/core/base/errors';
import { adapt } from '../lib/core/escapes/adapt';
import { showControls } from '../lib/core/escapes/controls';
import { strip } from '../lib/core/escapes/strip';
import { targetOf } from '../lib/core/stream/where';
import { version } from '../package.json';
import { type CommandLine, parseCommandLine, UsageError } from './command-line';
import { demo } from './demo';
import { explanationAsJson, explanationAsText } from './explain';
import { filterFile } from './filter';
import { printMarkup } from './printf';

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;

const HELP = `Usage: ttytint <command> [options]

Commands:
  explain [--json]        Show the colour, width, links and characters of each stream, and why
  demo                    Show the styles and palettes that this terminal draws
  strip [FILE...]         Remove every escape sequence
  adapt [FILE...]         Lower colours to what stdout can show
  printf MARKUP [ARG...]  Print markup such as '{red.bold %s}\\n', with each ARG as data

With no FILE, or when FILE is -, strip and adapt read standard input.

Options:
  --color[=WHEN]          always, auto, never, 16, 256 or 16m
  --no-color              The same as --color=never
  -h, --help              Show this help
  -v, --version           Show the version
  --                      Take all that follows as arguments
`;

type Command = (line: CommandLine) => Promise<number> | number;

const COMMANDS: Record<string, Command> = {
  explain(line) {
    takeNoOperands(line);
    return print(line.json ? explanationAsJson() : explanationAsText());
  },
  demo(line) {
    takeNoOperands(line);
    demo();
    return 0;
  },
  printf: ({ operands }) => print(printMarkup(operands)),
  strip: ({ operands }) => filterAll(operands, strip),
  adapt({ operands }) {
    const { level, links } = targetOf();
    return filterAll(operands, (text) => adapt(text, level, links));
  },
};

/** Runs the command and gives its exit status. */
export async function run(argv: readonly string[]): Promise<number> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no failure.
    if (error.code !== 'EPIPE') report(`cannot write: ${describe(error)}`);
    process.exit(error.code === 'EPIPE' ? 0 : EXIT_FAILURE);
  });
  try {
    const line = parseCommandLine(argv);
    if (line.help) return print(HELP);
    if (line.version) return print(`${version}\n`);
    return await commandFor(line)(line);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    report(`${error.message} (see ttytint --help)`);
    return EXIT_USAGE;
  }
}

function commandFor({ command, json }: CommandLine): Command {
  if (command === undefined) throw new UsageError('no command given');
  if (!Object.hasOwn(COMMANDS, command)) {
    const nearest = nearestWord(command, Object.keys(COMMANDS));
    throw new UsageError(`unknown command ${quote(command)}; did you mean ${quote(nearest)}?`);
  }
  if (json && command !== 'explain') throw new UsageError(`${command} has no option --json`);
  return COMMANDS[command];
}

function takeNoOperands({ command, operands }: CommandLine): void {
  if (operands.length > 0) throw new UsageError(`${command} takes no arguments, but got ${quote(operands[0])}`);
}

/** Like `cat`, goes on to the next file after one that cannot be read. */
async function filterAll(files: readonly string[], filter: (text: string) => string): Promise<number> {
  let status = 0;
  for (const file of files.length > 0 ? files : ['-']) {
    try {
      await filterFile(file, filter);
    } catch (error) {
      report(`cannot read ${file === '-' ? 'standard input' : file}: ${describe(error as NodeJS.ErrnoException)}`);
      status = EXIT_FAILURE;
    }
  }
  return status;
}

function describe({ errno, message }: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
}

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

function report(problem: string): void {
  process.stderr.write(`ttytint: ${showControls(problem).replaceAll('\n', '\\n')}\n`);
}
