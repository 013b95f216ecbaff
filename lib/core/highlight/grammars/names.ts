/** The names, file endings and file names of each language, from GitHub's Linguist. */
import {
  C,
  'C++' as Cpp,
  'C#' as CSharp,
  CSS,
  Dart,
  Diff,
  Dockerfile,
  Dotenv,
  EditorConfig,
  'Git Config' as GitConfig,
  Go,
  GraphQL,
  HCL,
  HTML,
  INI,
  Java,
  JavaScript,
  JSON5,
  'JSON with Comments' as JSONC,
  JSON as Json,
  Kotlin,
  Less,
  Lua,
  Makefile,
  Markdown,
  PHP,
  PLpgSQL,
  PowerShell,
  'Java Properties' as Properties,
  'Protocol Buffer' as Protobuf,
  Python,
  'Python console' as PythonConsole,
  R,
  Ruby,
  Rust,
  SCSS,
  Scala,
  Shell,
  ShellSession,
  SQL,
  SVG,
  Svelte,
  Swift,
  TOML,
  TSQL,
  TSX,
  TypeScript,
  Vue,
  XML,
  YAML,
} from 'linguist-languages';

interface Entry {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly interpreters?: readonly string[];
  readonly extensions?: readonly string[];
  readonly filenames?: readonly string[];
}

/** Each language of ours with its entries, and any usual names that Linguist lacks. The first to claim a name has it. */
const ENTRIES = {
  javascript: [JavaScript, TSX, 'javascriptreact'],
  typescript: [TypeScript],
  json: [Json, JSONC, JSON5],
  python: [Python],
  shell: [Shell, 'shellscript'],
  c: [C],
  cpp: [Cpp],
  csharp: [CSharp],
  java: [Java],
  kotlin: [Kotlin],
  scala: [Scala],
  dart: [Dart],
  swift: [Swift],
  go: [Go],
  rust: [Rust],
  ruby: [Ruby],
  php: [PHP],
  lua: [Lua],
  r: [R],
  powershell: [PowerShell],
  css: [CSS],
  scss: [SCSS],
  less: [Less],
  html: [HTML, Vue, Svelte],
  yaml: [YAML],
  toml: [TOML],
  mysql: ['mysql', 'mariadb'],
  sql: [SQL, PLpgSQL, 'postgresql', 'postgres', 'sqlite'],
  tsql: [TSQL],
  dockerfile: [Dockerfile, 'docker'],
  makefile: [Makefile],
  dotenv: [Dotenv],
  ini: [INI, Properties, GitConfig, EditorConfig],
  hcl: [HCL],
  graphql: [GraphQL],
  protobuf: [Protobuf],
  markdown: [Markdown],
  diff: [Diff],
  xml: [XML, SVG],
  shellSession: [ShellSession, 'shell-session'],
  pythonSession: [PythonConsole],
} satisfies Record<string, readonly (Entry | string)[]>;

/** A language that is built in. */
export type LanguageId = keyof typeof ENTRIES;

function indexBy(keysOf: (entry: Entry) => readonly string[] | undefined): Map<string, LanguageId> {
  const index = new Map<string, LanguageId>();
  for (const [id, entries] of Object.entries(ENTRIES).reverse())
    for (const entry of entries)
      for (const key of keysOf(typeof entry === 'string' ? { name: entry, extensions: [`.${entry}`] } : entry) ?? [])
        index.set(key.toLowerCase(), id as LanguageId);
  return index;
}

/** All three are in lower case, and an ending has no dot. */
export const byName = indexBy(({ name, aliases = [], interpreters = [] }) => [name, ...aliases, ...interpreters]);
export const byEnding = indexBy(({ extensions }) => extensions?.map((ending) => ending.slice(1)));
// Linguist also gives XML this ending, which is far more often that of `go.mod`.
byEnding.delete('mod');
export const byFileName = indexBy(({ filenames }) => filenames);
