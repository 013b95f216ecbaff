import { getSystemErrorMap } from 'node:util';
import { nearestWord, quote } from '../lib/core/base/errors';
import { adapt } from '../lib/core/escapes/adapt';
import { showControls } from '../lib/core/escapes/controls';
import { strip } from '../lib/core/escapes/strip';
import { targetOf } from '../lib/core/stream/where';
import { version } from '../package.json';
import { type Codec, textCodec } from './bytes';
import { ChunkFilter } from './chunk-filter';
import { type CommandLine, parseCommandLine, SWITCHES, UsageError } from './command-line';
import { demo } from './demo';
import { explanationAsJson, explanationAsText } from './explain';
import { type Filter, filterFile } from './filter';
import { htmlOutput } from './html';
import { printMarkup } from './printf';
import { ChunkPlayer } from './replay';

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;

const HELP = `Usage: ttytint <command> [options]

Commands:
  explain [--json]        Say what stdout and stderr can show, and why
  demo                    Show the styles, palettes and blocks that this terminal draws
  strip [FILE...]         Remove every escape sequence
  adapt [FILE...]         Lower colours to what stdout can show
  replay [FILE...]        Keep only the lines that stayed on the screen
  html [FILE...]          Replay, and write a web page
  printf MARKUP [ARG...]  Print markup such as '{red.bold %s}\\n', with each ARG as data

With no FILE, or when FILE is -, standard input is read.

Options:
  --color[=WHEN]          always, auto, never, 16, 256 or 16m
  --no-color              The same as --color=never
  --fragment              html: write only the <pre> element
  --classes               html: write classes in place of inline styles
  -h, --help              Show this help
  -v, --version           Show the version
  --                      Take all that follows as arguments
`;

type Command = (line: CommandLine) => Promise<number> | number;

const COMMANDS: Record<string, Command> = {
  explain(line) {
    takeNoOperands(line);
    return print(line.switches.has('--json') ? explanationAsJson() : explanationAsText());
  },
  demo(line) {
    takeNoOperands(line);
    demo();
    return 0;
  },
  printf: ({ operands }) => print(printMarkup(operands)),
  strip: ({ operands }) => filterAll(operands, () => new ChunkFilter(strip)),
  adapt({ operands }) {
    const { level, links } = targetOf();
    return filterAll(operands, () => new ChunkFilter((text) => adapt(text, level, links)));
  },
  replay({ operands }) {
    const { level, links } = targetOf();
    // Only styles and links are left, and `strip` is the quicker way to drop both.
    const lower = level === 0 && !links ? strip : (lines: string) => adapt(lines, level, links);
    return filterAll(operands, () => new ChunkPlayer(lower), textCodec);
  },
  async html({ operands, switches }) {
    const { start, convert, end } = htmlOutput(operands, switches);
    print(start);
    const status = await filterAll(operands, () => new ChunkPlayer(convert), textCodec);
    print(end);
    return status;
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

function commandFor({ command, switches }: CommandLine): Command {
  if (command === undefined) throw new UsageError('no command given');
  if (!Object.hasOwn(COMMANDS, command)) {
    const nearest = nearestWord(command, Object.keys(COMMANDS));
    throw new UsageError(`unknown command ${quote(command)}; did you mean ${quote(nearest)}?`);
  }
  const misplaced = [...switches].find((name) => SWITCHES[name] !== command);
  if (misplaced) throw new UsageError(`${command} has no option ${misplaced}`);
  return COMMANDS[command];
}

function takeNoOperands({ command, operands }: CommandLine): void {
  if (operands.length > 0) throw new UsageError(`${command} takes no arguments, but got ${quote(operands[0])}`);
}

/** Like `cat`, goes on to the next file after one that cannot be read. */
async function filterAll(files: readonly string[], makeFilter: () => Filter, makeCodec?: () => Codec): Promise<number> {
  let status = 0;
  for (const file of files.length > 0 ? files : ['-']) {
    try {
      await filterFile(file, makeFilter(), makeCodec);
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
