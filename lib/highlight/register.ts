import type { Grammar } from '../core/highlight/grammar-types';
import { languages } from '../core/highlight/registry';
import { checkList, checkString, mismatch } from '../kernel/base/errors';

/**
 * Adds or replaces a language wherever ttytint highlights code, and returns a function that undoes this.
 * @param names Its names, file endings and whole file names, in any case.
 * @param grammar A stream parser of CodeMirror's, such as one from `@codemirror/legacy-modes`.
 */
export function registerLanguage(names: string | Iterable<string>, grammar: Grammar): () => void {
  const list = typeof names === 'string' ? [names] : checkList('names', names);
  const keys = list.map((name) => checkString('A name', name).toLowerCase());
  if (keys.length === 0 || keys.includes('')) throw new TypeError('A language needs a name');
  if (typeof grammar?.token !== 'function')
    throw new TypeError(mismatch('grammar', 'a CodeMirror stream parser, which has a token function', grammar));
  // An ending may be given with its dot.
  const registration = { names: keys.flatMap((key) => [key, key.replace(/^\.(?=.)/, '')]), grammar };
  languages.registered = [...languages.registered, registration];
  return () => {
    languages.registered = languages.registered.filter((other) => other !== registration);
  };
}
