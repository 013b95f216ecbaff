import { shared } from '../../kernel/host/shared';
import type { Grammar } from './grammar-types';

/** A grammar of the program's, with its names in lower case. */
export interface Registration {
  readonly names: readonly string[];
  readonly grammar: Grammar;
}

/** The program's languages, oldest first, which all copies share. The list is replaced at each change. */
export const languages = /* @__PURE__ */ shared('languages', (): { registered: readonly Registration[] } => ({
  registered: [],
}));

/** The newest grammar that has one of `keys` for a name. */
export function registeredGrammar(keys: readonly string[]): Grammar | undefined {
  return languages.registered.findLast(({ names }) => keys.some((key) => names.includes(key)))?.grammar;
}
