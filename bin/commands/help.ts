import { block, indent, pairs } from '../../lib/blocks/index';
import { ansi, join, type Styled } from '../../lib/core/text/styled';

const COMMANDS = {
  explain: 'Say what stdout and stderr can show, and why',
  'demo [colors]': 'Show a tour, or the palettes and roles',
  'markdown [FILE...]': 'Draw Markdown as it arrives',
  'strip [FILE...]': 'Remove every escape sequence',
  'adapt [FILE...]': 'Lower colours to what stdout can show',
  'replay [FILE...]': 'Keep only the lines that stayed on the screen',
  'html [FILE...]': 'Replay, and write a web page',
  'svg [FILE...]': 'Replay, and write a picture',
  'printf MARKUP [ARG...]': "Print markup such as '{red %s}\\n'",
  'swap-chalk': 'Replace chalk in this project and its dependencies',
};

const OPTIONS = {
  '--color[=WHEN]': 'always, auto, never, 16, 256 or 16m',
  '--no-color': 'The same as --color=never',
  '--json': 'explain: write JSON',
  '--ask': 'explain: ask the terminal for its background',
  '--breaks': 'markdown: keep single line breaks',
  '--strict': 'markdown: read as GitHub does, with no guesses',
  '--encoding NAME': 'Read input in an encoding such as gbk',
  '--columns N, --rows N': "replay, html, svg: the recorded terminal's size",
  '--timestamps keep|drop': 'replay, html, svg: for the lines of a CI log',
  '--follow': 'replay, html: write lines when the input pauses',
  '--fragment': 'html: write only the <pre> element',
  '--classes': 'html: write classes in place of inline styles',
  '--title TEXT': 'svg: a caption above the output',
  '--background dark|light': "svg: do not follow the reader's scheme",
  '--dry-run': 'swap-chalk: say what would change',
  '-h, --help': 'Show this help',
  '-v, --version': 'Show the version',
  '--': 'Take all that follows as arguments',
};

const INPUT =
  'With no FILE, or when FILE is -, standard input is read. A FILE may be gzip, or a recording of script or asciinema.';

/** With fewer columns than this, each description goes below its name. */
const NARROWEST_PAIRS = 60;

function section(title: string, entries: Readonly<Record<string, string>>): Styled {
  const named = Object.entries(entries).map(([name, text]) => [ansi(name).color('accent'), text] as const);
  return block((columns) => [
    ansi(title).color('heading'),
    ...(columns < NARROWEST_PAIRS
      ? named.flatMap(([name, text]) => [indent(name), indent(text, 6)])
      : [indent(pairs(new Map(named)))]),
  ]);
}

/** The text of `--help`. */
export function help(): Styled {
  const usage = ansi`${ansi('Usage:').color('heading')} ttytint <command> [options]`;
  return join([usage, section('Commands:', COMMANDS), block(() => INPUT), section('Options:', OPTIONS)], '\n\n');
}
