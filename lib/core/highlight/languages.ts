/** Finds the scanner for a language. Each grammar is a file of its own in the package, and loads when it is first used. */

import { attempt } from '../base/attempt';
import { lazy } from '../base/cache';
import { checkString } from '../base/errors';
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

const SCANNERS: Readonly<Record<LanguageId, () => LineScanner>> = {
  script: scriptScanner,
  json: scriptScanner,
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
  // This grammar has its own use for some kinds of token.
  css: grammar(() => require('./grammars/css').css, {
    ...DATA_ROLES,
    keyword: 'number',
    def: 'keyword',
    qualifier: 'type',
  }),
};

const SCRIPT_NAME = /^(?:[cm]?[jt]sx?|javascript|typescript)$/i;

const names = lazy((): typeof import('./grammars/names') => require('./grammars/names'));

/** The words that may name a source's language, best first: the one given, or else its file's name, ending and start. */
function keysOf({ language, path = '' }: Named): string[] {
  if (language !== undefined) return [language.toLowerCase()];
  const file = path.toLowerCase().replace(/^.*[\\/]/s, '');
  return [file, /\.([^.]+)$/.exec(file)?.[1] ?? '', file.replace(/(?<=.)\..*/s, '')];
}

/** Whether a source is JavaScript or TypeScript by one of their usual names, which needs nothing loaded. */
export const isScript = (source: Named): boolean =>
  SCRIPT_NAME.test(keysOf(source)[source.language === undefined ? 1 : 0]);

function builtInLanguage([word, ending, start]: readonly string[]): LanguageId | undefined {
  const { byName, byEnding, byFileName } = names();
  if (ending === undefined) return byName.get(word) ?? byEnding.get(word) ?? byFileName.get(word);
  return byFileName.get(word) ?? byEnding.get(ending) ?? byName.get(ending) ?? byFileName.get(start);
}

/** Whether the program has registered a grammar for a source. */
export const isRegistered = (source: Named): boolean => registeredFor(source) !== undefined;

function registeredFor(source: Named): Grammar | undefined {
  const keys = keysOf(source);
  return registeredGrammar(keys.slice(0, 2));
}

/** The scanner for a source. It is plain for an unknown language, and where the grammar cannot be loaded or started. */
export function scannerFor(source: Named): LineScanner {
  const scanner = attempt(() => {
    const registered = registeredFor(source);
    if (registered) return grammarScanner(registered, CODE_ROLES);
    const language = isScript(source) ? 'script' : builtInLanguage(keysOf(source));
    return language && SCANNERS[language]();
  });
  return scanner || PLAIN_SCANNER;
}
