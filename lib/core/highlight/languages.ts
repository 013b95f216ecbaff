/** The languages that have a grammar, and the roles of their tokens. */
import type { Roles } from '../sgr/role-types';

/** The role of each kind of token that has one. */
export type TokenRoles = Readonly<Record<string, keyof Roles | undefined>>;

/** A grammar by its name in `grammars`, and the roles of its tokens. */
export interface Language {
  readonly grammar: Exclude<keyof typeof import('./grammars'), 'StringStream'>;
  readonly roles: TokenRoles;
}

const ROLES: TokenRoles = {
  comment: 'comment',
  string: 'string',
  number: 'number',
  atom: 'number',
  keyword: 'keyword',
};
const WITH_TYPES: TokenRoles = { ...ROLES, type: 'keyword', meta: 'keyword' };

/** Each language after its usual names and file endings. */
const LANGUAGES: Readonly<Record<string, Language>> = {
  'sh bash zsh shell shellscript': { grammar: 'shell', roles: { ...ROLES, builtin: 'keyword', meta: 'comment' } },
  'py python python3 pyi pyw': { grammar: 'python', roles: ROLES },
  'go golang': { grammar: 'go', roles: ROLES },
  'rs rust': { grammar: 'rust', roles: ROLES },
  'c h': { grammar: 'c', roles: WITH_TYPES },
  'cpp c++ cc cxx hpp hh hxx': { grammar: 'cpp', roles: WITH_TYPES },
  java: { grammar: 'java', roles: WITH_TYPES },
  css: { grammar: 'css', roles: { ...ROLES, keyword: 'number', property: 'keyword', def: 'keyword' } },
  'html htm': { grammar: 'html', roles: { ...ROLES, tag: 'keyword' } },
  'xml svg': { grammar: 'xml', roles: { ...ROLES, tag: 'keyword' } },
  // These two grammars call a key an atom or a property.
  'yaml yml': { grammar: 'yaml', roles: { ...ROLES, atom: 'keyword', keyword: 'number' } },
  toml: { grammar: 'toml', roles: { ...ROLES, property: 'keyword' } },
  'sql mysql postgresql sqlite': { grammar: 'standardSQL', roles: { ...ROLES, type: 'keyword' } },
  'diff patch': { grammar: 'diff', roles: { inserted: 'added', deleted: 'removed', meta: 'info' } },
};

/** The language that has this name or file ending, in any case. */
export function languageNamed(name: string): Language | undefined {
  const wanted = name.toLowerCase();
  return Object.entries(LANGUAGES).find(([names]) => names.split(' ').includes(wanted))?.[1];
}
