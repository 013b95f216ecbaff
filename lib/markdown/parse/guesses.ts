/** Every place where we read a text otherwise than CommonMark and GitHub do. `strict` turns them all off. */

interface Guess {
  /** A text that it changes. */
  readonly example: string;
  readonly reason: string;
  /** For a guess about emphasis: the stars or underscores that are text, as patterns that match from the first. */
  readonly literal?: readonly string[];
}

const { raw } = String;

// These are ranges, because each Unicode property in a pattern adds to the time of the first paragraph.
/** Latin and Greek. */
const LETTER = raw`a-zA-Z\u00c0-\u024f\u0370-\u03ff`;
/** The letters of any common script, and digits. */
const ALPHANUMERIC = raw`a-zA-Z\d\u00c0-\u1fff\u3040-\ud7ff`;
/** The last character of an operand, as in `x`, `2`, `f(x)` and `a[0]`. */
const OPERAND_END = raw`[${LETTER}\d)\]]`;
/** The first, as in `x`, `2` and `(a+b)`. */
const OPERAND_START = raw`[${LETTER}\d(]`;
/** Refuses a word that starts with a star, as `*un*done` does, since emphasis is meant there. */
const NO_OPENER = raw`(?<!(?<!${OPERAND_END}|\*)\*\S{0,80})`;
/** Refuses a word that ends with one, as `file**s**` does. */
const NO_CLOSER = raw`(?!\S{0,80}\*(?!${OPERAND_START}|\*))`;
/** A number or a name of one letter, such as `10` or `n`. */
const SHORT = raw`(?:\d+|[${LETTER}])`;

/** The special names of Python, whose operators also have forms that start with `r` or `i`. */
const PYTHON_OPERATORS = 'add sub mul matmul truediv floordiv div mod divmod pow lshift rshift and xor or';
const PYTHON_NAMES = `abs abstractmethods aenter aexit aiter all anext annotate annotations args array author await base
  bases bool buffer builtin builtins bytes cached call cause ceil class classcell closure cmp code complex contains
  context copy debug deepcopy defaults del delattr delete delitem dict dir displayhook doc docformat enter eq excepthook
  exit file firstlineno float floor format fspath func future ge get getattr getattribute getitem getnewargs getstate
  globals gt hash import index init instancecheck int invert isabstractmethod iter kwdefaults le len loader lt main
  metaclass missing module mro name ne neg new next nonzero notes objclass origin package path pos prepare pycache
  pypackages qualname reduce repr reversed round self set setattr setitem setstate signature sizeof slots spec stderr
  stdin stdout str subclasscheck subclasses subclasshook tablename traceback tracebackhide trunc unicode version weakref
  wrapped`;
const JAVASCRIPT_NAMES = `proto defineGetter defineSetter lookupGetter lookupSetter tests mocks snapshots fixtures generated coverage
  DEV PROD TEST DEBUG BROWSER SSR VERSION PURE KEY INLINE NOINLINE`;
const anyOf = (names: string): string => `(?:${names.replace(/\s+/g, '|')})`;
/** Tools define any number of names in snake case, such as `__NEXT_DATA__` and `__webpack_require__`. */
const DEFINED_NAME = raw`(?:[ri]?${anyOf(PYTHON_OPERATORS)}|${anyOf(PYTHON_NAMES)}|${anyOf(JAVASCRIPT_NAMES)}|[a-zA-Z\d]+(?:_[a-zA-Z\d]+)+)`;

/** The guesses by their names, in the order of the manual. */
export const GUESSES = {
  arithmetic: {
    example: '2*3*4',
    reason: 'Stars between operands are products and powers.',
    literal: [
      // A star between two operands, as in `width*height*2` and `a*(b+c)*d`.
      raw`(?<=${OPERAND_END})\*(?=${OPERAND_START})(?<=${NO_OPENER}\*)${NO_CLOSER}`,
      // A star between two numbers or single letters, even inside emphasis, as in `*so 2*3 is six*`.
      raw`(?<=(?<![${ALPHANUMERIC}*])${SHORT})\*(?=${SHORT}(?![${LETTER}]))`,
      // Two stars before a short exponent, as in `2**3 + 4**2` and `10**n`.
      raw`(?:(?<=${OPERAND_END})\*\*(?=${SHORT}(?![${LETTER}]|\*\*[${LETTER}]{2}))|(?<=\d)\*\*(?=[a-z]))(?<=${NO_OPENER}\*\*)${NO_CLOSER}`,
    ],
  },
  globs: {
    example: 'a/*.js,b/*.ts',
    reason: 'Stars beside a slash or before an extension are wildcards.',
    literal: [
      // One star after a slash, as in `src/*`.
      raw`(?<=\/)(?<![${ALPHANUMERIC}]\*+\/)\*(?!\*)`,
      // One star before an extension, as in `*.js`.
      raw`(?<![${ALPHANUMERIC}*])\*(?=\.[a-z{])`,
      // Two stars that stand for folders inside a path, as in `src/**/a`.
      raw`(?<=\/)\*\*(?=[/.]\S)`,
      // Two stars that start a path, as in `**/*.ts` and `**/node_modules/**`.
      raw`(?<![${ALPHANUMERIC}])\*\*\/(?:\*(?!\*)|[^\s*]{1,99}\/\*\*)`,
    ],
  },
  codeNames: {
    example: '__init__',
    reason:
      'Underscores belong to a name that Python or JavaScript tools define, or that is in a path, a call or a member.',
    literal: [
      // A known name between double underscores, as in `__init__`, or any that is called or is a folder, as in `__run__()`.
      raw`(?<![${ALPHANUMERIC}_])__(?:${DEFINED_NAME}__(?![${ALPHANUMERIC}_])|\w{1,80}__(?=\(|[/\\](?!_)))`,
      // Underscores that start a file's or a member's name, as in `src/_app` and `a._b`.
      raw`(?<=(?<!_)[/\\]|\w\.)_+(?=\w)`,
      // Underscores that end a name before an extension or a slash, as in `name_.txt`.
      raw`(?<=\w)_+(?=\.\w|\/[^\W_])`,
    ],
  },
  backslashes: { example: raw`C:\Users\me\.config`, reason: 'The backslashes of a path are no escapes.' },
  cjkEmphasis: {
    example: '**注意：**正文',
    reason: 'Chinese, Japanese and Korean have no space beside their punctuation.',
  },
  cjkBreaks: { example: '中\n文', reason: 'Chinese and Japanese have no space where a line ends.' },
  earlyFootnotes: { example: 'text[^1]', reason: 'A stream prints a footnote mark before its definition has come.' },
  wholeCells: { example: 'a|b\n-|-\n`c|d`|e|f', reason: 'A bar in code or a cell too many would lose text.' },
  tableEnd: { example: 'a|b\n-|-\nA sentence.', reason: 'A sentence directly below a table is no row.' },
  nestedFences: {
    example: '```markdown\n```js\na\n```\n```',
    reason: 'A fence of Markdown holds the tagged fences in it.',
  },
  typedBullets: { example: '• a\n  ◦ b', reason: 'Lines that start with a bullet are a list.' },
  shallowLists: { example: '1. a\n  - b', reason: 'A list that is indented by two spaces nests under a number.' },
  longHeadings: {
    example: `${'word '.repeat(41)}\n---`,
    reason: 'A long paragraph is no heading and no first cell, so a stream can print it before its end.',
  },
  markdownInHtml: { example: '<div>\n**a**\n</div>', reason: 'Markdown between tags needs no blank lines around it.' },
} satisfies Record<string, Guess>;

/** The guesses that are on. */
export type Guesses = ReadonlySet<keyof typeof GUESSES>;

/** The default. */
export const ALL_GUESSES = new Set(Object.keys(GUESSES)) as Guesses;
/** For `strict`. */
export const NO_GUESSES: Guesses = new Set();

/** The pattern of the stars and underscores that are text, where the search for it starts. */
export function literalMarks(guesses: Guesses): RegExp {
  const patterns = [...guesses].flatMap((name) => (GUESSES[name] as Guess).literal ?? []);
  return new RegExp(patterns.join('|'), 'y');
}
