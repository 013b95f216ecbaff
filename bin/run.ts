import { getSystemErrorMap } from 'node:util';
import { FULL } from '../lib/console/edition';
import { showControls } from '../lib/core/escapes/controls';
import type { ReplayOptions } from '../lib/core/player/player';
import { targetOf } from '../lib/core/target/where';
import { didYouMean, quote } from '../lib/kernel/base/errors';
import { initialize } from '../lib/kernel/console/init';
import { adapt } from '../lib/kernel/escapes/adapt';
import { strip } from '../lib/kernel/escapes/strip';
import { isBrokenPipe } from '../lib/kernel/output/broken-pipe';
import { render } from '../lib/members';
import { detectBackground } from '../lib/theme/detect';
import { version } from '../package.json';
import { type CommandLine, parseCommandLine, SWITCHES, UsageError } from './command-line';
import { explanationAsJson, explanationAsText } from './commands/explain';
import { help } from './commands/help';
import { htmlOutput } from './commands/html';
import { printMarkup } from './commands/printf';
import { replayFilter } from './commands/replay';
import { svgOutput } from './commands/svg';
import { bypassAtOnce, bypassOutOfReach } from './input/bypass';
import { byteCodec, textCodec } from './input/bytes';
import { ChunkFilter } from './input/chunk-filter';
import type { Filter } from './input/filter';
import { filterFile, type Reading } from './input/filter-file';
import { stripLines } from './input/strip-lines';

const EXIT_FAILURE = 1;
const EXIT_USAGE = 2;

type Command = (line: CommandLine) => Promise<number> | number;

/** Some load their code when they run, because it would slow the start of the others. */
const COMMANDS: Record<string, Command> = {
  async explain(line) {
    takeNoOperands(line);
    if (line.switches.has('--ask')) await detectBackground();
    return print(line.switches.has('--json') ? explanationAsJson() : explanationAsText());
  },
  async demo({ operands }) {
    const part = operands.join(' ');
    if (part !== '' && part !== 'colors')
      throw new UsageError(`demo takes "colors" or nothing, but got ${quote(part)}`);
    initialize(FULL);
    if (part === '') await (await import('./commands/demo.ts')).demo();
    else (await import('./commands/demo-colors.ts')).demoColors();
    return 0;
  },
  async 'swap-chalk'(line) {
    takeNoOperands(line);
    const { swapChalk } = await import('./commands/swap-chalk.ts');
    return printOrReport(() => swapChalk(line.switches.has('--dry-run')));
  },
  printf: ({ operands }) => print(printMarkup(operands)),
  strip: (line) =>
    filterAll(line, () => new ChunkFilter(strip), {
      makeCodec: byteCodec,
      makeBypass: (outlets) => bypassAtOnce(stripLines, outlets),
    }),
  adapt(line) {
    const { level, links } = targetOf();
    return filterAll(line, () => new ChunkFilter((text) => adapt(text, level, links)), { makeCodec: byteCodec });
  },
  replay(line) {
    const { level, links } = targetOf();
    // Only styles and links are left, and `strip` is the quicker way to drop both.
    return level === 0 && !links ? replayAll(line, strip) : replayAll(line, (lines) => adapt(lines, level, links));
  },
  async markdown(line) {
    const { markdownFilters } = await import('./commands/markdown.ts');
    const options = { breaks: line.switches.has('--breaks'), strict: line.switches.has('--strict') };
    return filterAll(line, markdownFilters(options, report), {
      makeCodec: textCodec,
      expects: 'Markdown',
    });
  },
  async svg(line) {
    const { gather, picture } = svgOutput(line.switches, report);
    // A picture that lacks a file would pass for the whole output.
    const status = await replayAll(line, gather);
    return status || printOrReport(picture);
  },
  async html(line) {
    const { start, convert, convertLines, end } = htmlOutput(line.operands, line.switches, report);
    print(start);
    const status = await replayAll(line, convert, (outlets) => bypassOutOfReach(convertLines, outlets));
    print(end);
    return status;
  },
};

function replayAll(
  line: CommandLine,
  finish: (lines: string) => string,
  makeBypass?: Reading['makeBypass'],
): Promise<number> {
  const { switches } = line;
  const options: ReplayOptions = {
    columns: Number(switches.get('--columns')) || undefined,
    rows: Number(switches.get('--rows')) || undefined,
    timestamps: switches.get('--timestamps') === 'drop' ? 'drop' : 'keep',
  };
  const reading = {
    makeCodec: textCodec,
    makeBypass,
    expects: 'terminal output',
    follows: switches.has('--follow'),
  };
  return filterAll(line, () => replayFilter(options, finish), reading);
}

/** Runs the command and gives its exit status. */
export async function run(argv: readonly string[]): Promise<number> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no failure.
    if (!isBrokenPipe(error)) report(`cannot write: ${describe(error)}`);
    process.exit(isBrokenPipe(error) ? 0 : EXIT_FAILURE);
  });
  try {
    const line = parseCommandLine(argv);
    if (line.help) return print(`${render(help())}\n`);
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
    throw new UsageError(`unknown command ${quote(command)}${didYouMean(command, Object.keys(COMMANDS))}`);
  }
  const misplaced = [...switches.keys()].find((name) => !SWITCHES[name].commands.includes(command));
  if (misplaced) throw new UsageError(`${command} has no option ${misplaced}`);
  return COMMANDS[command];
}

function takeNoOperands({ command, operands }: CommandLine): void {
  if (operands.length > 0) throw new UsageError(`${command} takes no arguments, but got ${quote(operands[0])}`);
}

/** Like `cat`, goes on to the next file after one that cannot be read. */
async function filterAll(
  { operands, switches }: CommandLine,
  makeFilter: (file: string) => Filter,
  reading: Reading,
): Promise<number> {
  const encoding = switches.has('--encoding') ? new TextDecoder(switches.get('--encoding')).encoding : undefined;
  let status = 0;
  for (const file of operands.length > 0 ? operands : ['-']) {
    try {
      await filterFile(file, makeFilter(file), { ...reading, encoding });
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

function printOrReport(make: () => string): number {
  try {
    return print(make());
  } catch (error) {
    report((error as Error).message);
    return EXIT_FAILURE;
  }
}

function report(problem: string): void {
  process.stderr.write(`ttytint: ${showControls(problem).replaceAll('\n', '\\n')}\n`);
}
