/**
 * Finds the scanner for a language. Each grammar is a file of its own in the package, and loads when it is first used.
 *
 * Most are CodeMirror's, because those read one line at a time and can be resumed, so streamed code gets the same colours
 * as whole code. They are about as accurate as Prism and highlight.js, and much quicker on hostile input.
 */

import { attempt } from '../../kernel/base/attempt';
import { lazy } from '../../kernel/base/cache';
import { checkString } from '../../kernel/base/errors';
import { CODE_ROLES, DATA_ROLES, grammarScanner, PLAIN_SCANNER } from './grammar-scanner';
import type { Grammar } from './grammar-types';
import type { LanguageId } from './grammars/names';
import { registeredGrammar } from './registry';
import type { LineScanner } from './run-types';
import { scriptScanner } from './script';
import { sessionScanner } from './session';

/** What tells the language of a source. */
export interface Named {
  readonly language?: string | undefined;
  readonly path?: string | undefined;
}

/** A checked copy of the two options. */
export function checkNamed({ language, path }: Named): Named {
  for (const [name, value] of Object.entries({ language, path })) if (value !== undefined) checkString(name, value);
  return { language, path };
}

const grammar =
  (load: () => Grammar, roles = CODE_ROLES) =>
  (): LineScanner =>
    grammarScanner(load(), roles);
const SHELL_ROLES = { ...DATA_ROLES, def: 'property', builtin: 'function' } as const;
const MARKUP_ROLES = { ...DATA_ROLES, attribute: 'property' } as const;
/** Their grammar has its own use for some kinds of token. */
const STYLESHEET_ROLES = { ...DATA_ROLES, keyword: 'number', def: 'keyword', qualifier: 'type' } as const;

const SCANNERS: Readonly<Record<LanguageId, () => LineScanner>> = {
  javascript: () => scriptScanner(true),
  typescript: () => scriptScanner(false),
  json: () => scriptScanner(false),
  shellSession: () => sessionScanner(SCANNERS.shell, /^(?:\(\S+\) )?(?:\[[^\]]+\] ?|[\w.-]+@[\w.-]+\S* ?)?[$#%❯] /),
  pythonSession: () => sessionScanner(SCANNERS.python, /^(?:>>>|\.\.\.)(?: |$)/),
  python: grammar(() => require('./grammars/python').python, { ...CODE_ROLES, property: 'name' }),
  go: grammar(() => require('./grammars/go').go),
  rust: grammar(() => require('./grammars/rust').rust),
  ruby: grammar(() => require('./grammars/ruby').ruby, { ...CODE_ROLES, property: 'name', tag: 'type' }),
  php: grammar(() => require('./grammars/php').php),
  lua: grammar(() => require('./grammars/lua').lua),
  r: grammar(() => require('./grammars/r').r),
  swift: grammar(() => require('./grammars/swift').swift, { ...CODE_ROLES, property: 'name' }),
  powershell: grammar(() => require('./grammars/powershell').powershell),
  hcl: grammar(() => require('./grammars/hcl').hcl),
  graphql: grammar(() => require('./grammars/graphql').graphql),
  protobuf: grammar(() => require('./grammars/protobuf').protobuf),
  c: grammar(() => require('./grammars/clike').c),
  cpp: grammar(() => require('./grammars/clike').cpp),
  csharp: grammar(() => require('./grammars/clike').csharp),
  java: grammar(() => require('./grammars/clike').java),
  kotlin: grammar(() => require('./grammars/clike').kotlin),
  scala: grammar(() => require('./grammars/clike').scala),
  dart: grammar(() => require('./grammars/clike').dart),
  shell: grammar(() => require('./grammars/shell').shell, SHELL_ROLES),
  dockerfile: grammar(() => require('./grammars/shell').dockerfile, SHELL_ROLES),
  makefile: grammar(() => require('./grammars/shell').makefile, SHELL_ROLES),
  sql: grammar(() => require('./grammars/sql').sql, DATA_ROLES),
  tsql: grammar(() => require('./grammars/sql').tsql, DATA_ROLES),
  mysql: grammar(() => require('./grammars/sql').mysql, DATA_ROLES),
  html: grammar(() => require('./grammars/xml').html, MARKUP_ROLES),
  xml: grammar(() => require('./grammars/xml').xml, MARKUP_ROLES),
  ini: grammar(() => require('./grammars/ini').ini, DATA_ROLES),
  dotenv: grammar(() => require('./grammars/ini').dotenv, DATA_ROLES),
  toml: grammar(() => require('./grammars/toml').toml, DATA_ROLES),
  markdown: grammar(() => require('./grammars/markdown').markdown, DATA_ROLES),
  diff: grammar(() => require('./grammars/diff').diff, { ...DATA_ROLES, meta: 'info' }),
  yaml: grammar(() => require('./grammars/yaml').yaml, DATA_ROLES),
  css: grammar(() => require('./grammars/css').css, STYLESHEET_ROLES),
  scss: grammar(() => require('./grammars/css').sCSS, STYLESHEET_ROLES),
  less: grammar(() => require('./grammars/css').less, STYLESHEET_ROLES),
};

/** TSX counts as JavaScript, because what differs for the scanner is whether `<` may start an element. */
const JAVASCRIPT_NAME = /^(?:[cm]?jsx?|tsx|javascript)$/;
const TYPESCRIPT_NAME = /^(?:[cm]?ts|typescript)$/;
/** The two names that usually have variants, as in `Dockerfile.dev` and `.env.local`. */
const VARIANT = /^(dockerfile|\.env)\..*/s;

const names = lazy((): typeof import('./grammars/names') => require('./grammars/names'));

/** The name of a source's language as it was given, or else the ending of its path. */
export const languageName = ({ language, path = '' }: Named): string => language ?? path.replace(/^.*[./\\]/s, '');

/** The words that may name a source's language, best first: the one given, or else its file's name and ending. */
function keysOf({ language, path = '' }: Named): string[] {
  if (language !== undefined) return [language.toLowerCase()];
  const file = path.toLowerCase().replace(/^.*[\\/]/s, '');
  return [file, /\.([^.]+)$/.exec(file)?.[1] ?? ''];
}

/** JavaScript or TypeScript, if a source has one of their usual names. That needs nothing loaded. */
function scriptLanguage(source: Named): LanguageId | undefined {
  const name = keysOf(source).at(-1) as string;
  return JAVASCRIPT_NAME.test(name) ? 'javascript' : TYPESCRIPT_NAME.test(name) ? 'typescript' : undefined;
}

/** Whether a source is JavaScript or TypeScript by one of their usual names. */
export const isScript = (source: Named): boolean => scriptLanguage(source) !== undefined;

function builtInLanguage([word, ending]: readonly string[]): LanguageId | undefined {
  const { byName, byEnding, byFileName } = names();
  if (ending === undefined) return byName.get(word) ?? byEnding.get(word) ?? byFileName.get(word);
  return (
    byFileName.get(word) ?? byEnding.get(ending) ?? byName.get(ending) ?? byFileName.get(word.replace(VARIANT, '$1'))
  );
}

/** The scanner for a source. It is plain for an unknown language, and where the grammar cannot be loaded or started. */
export function scannerFor(source: Named): LineScanner {
  const scanner = attempt(() => {
    const registered = registeredGrammar(keysOf(source));
    if (registered) return grammarScanner(registered, CODE_ROLES);
    const language = scriptLanguage(source) ?? builtInLanguage(keysOf(source));
    return language && SCANNERS[language]();
  });
  return scanner || PLAIN_SCANNER;
}
