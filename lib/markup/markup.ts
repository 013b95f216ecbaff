import type { Styled } from '../core/text/styled';
import { memoize } from '../kernel/base/cache';
import { checkFunction, checkString, mismatch } from '../kernel/base/errors';
import { warnOfTypos } from '../kernel/base/typos';
import { isTemplate } from '../kernel/text/template';
import { type Alias, Aliases } from './aliases';
import { type Grammar, Parser } from './parser';
import { type PatternAliases, readPatterns } from './patterns';
import { type Delimiters, joinTemplate } from './source';
import { type Element, fill } from './tree';

/** Reads markup, as a template tag or from a string. Interpolated values are data. */
export interface Markup<Result = Styled> {
  (strings: TemplateStringsArray, ...values: unknown[]): Result;
  (source: string): Result;
}

/** The options of `createMarkup`. */
export interface MarkupOptions<Result = Styled> {
  /** Names of your own for styles. */
  aliases?: Readonly<Record<string, Alias>> | undefined;
  /** `true` gives `*bold*` and `_underline_`. A table of regular expressions and aliases adds to those. */
  patternAliases?: PatternAliases | undefined;
  /** Rewrites the source before it is parsed. Each interpolated value is one opaque character in it. */
  pre?: ((source: string) => string) | undefined;
  /** Receives the styled value, and returns the result of the call. */
  post?: ((value: Styled) => Result) | undefined;
  /** The strings that open and close a tag. The default is `['{', '}']`. */
  delimiters?: Delimiters | undefined;
}

function checkDelimiters(delimiters: Delimiters): Delimiters {
  const isValid =
    Array.isArray(delimiters) &&
    new Set(delimiters).size === 2 &&
    delimiters.every((delimiter) => typeof delimiter === 'string' && /^[^\s\\]+$/.test(delimiter));
  if (isValid) return [delimiters[0], delimiters[1]];
  throw new TypeError(mismatch('delimiters', 'two different strings with no space or backslash', delimiters));
}

/** Returns a `markup` function with names, patterns or delimiters of your own. */
export function createMarkup<Result = Styled>(options: MarkupOptions<Result> = {}): Markup<Result> {
  const { pre, post, patternAliases = false } = options;
  warnOfTypos('createMarkup', options, ['aliases', 'patternAliases', 'pre', 'post', 'delimiters']);
  if (pre) checkFunction('pre', pre);
  if (post) checkFunction('post', post);
  const aliases = new Aliases(options.aliases ?? {});
  const delimiters = checkDelimiters(options.delimiters ?? ['{', '}']);
  const grammar: Grammar = { delimiters, aliases, patterns: readPatterns(patternAliases, aliases) };

  const parserFor = (hasHoles: boolean): ((source: string) => Element) => {
    const parse = memoize((source: string) => new Parser(grammar, source, hasHoles).parse());
    return pre ? (source) => parse(checkString('The result of pre', pre(source))) : parse;
  };
  const parseString = parserFor(false);
  const parseTemplate = parserFor(true);
  const callSites = new WeakMap<TemplateStringsArray, Element>();

  const treeOf = (source: string | TemplateStringsArray, valueCount: number): Element => {
    if (!isTemplate(source)) {
      if (valueCount > 0) throw new TypeError('Markup in a string takes no values; use it as a template tag');
      return parseString(checkString('Markup', source));
    }
    const tree = parseTemplate(joinTemplate(source.raw, delimiters));
    // What `pre` makes of a source may change, as it does with the language of a translation.
    if (!pre) callSites.set(source, tree);
    return tree;
  };

  return (source: string | TemplateStringsArray, ...values: unknown[]): Result => {
    const value = fill(callSites.get(source as TemplateStringsArray) ?? treeOf(source, values.length), values);
    return post ? post(value) : (value as Result);
  };
}

/**
 * Makes a styled value from text such as `{red.bold Error}`. Interpolated values are data, never markup.
 * @example
 * require('ttytint')();
 * const { markup } = require('ttytint/markup');
 * console.log(markup`{red.bold Error} in {underline ${'app.js'}}`);
 */
export const markup: Markup = createMarkup();
