/** The templates of chalk 4, which are rewritten as markup for our parser and drawn as chalk draws them. */

import { memoize } from '../kernel/base/cache';
import { type BareStyler, type Chain, createStyler } from '../kernel/style/styler';
import type { Frame } from '../markup/outline';
import { Parser } from '../markup/parser';
import { ESCAPES } from '../markup/source';
import { type Element, NO_LOOK } from '../markup/tree';

type Enabled = ReadonlyMap<string, readonly unknown[] | undefined>;

const STEP = String.raw`\w+(?:\([^)]*\))?`;
/** An escape, the start of a block, or its end. All else is text, a brace that starts no block too. */
const TOKEN = new RegExp(
  String.raw`\\(u\{[\da-f]{1,6}\}|u[\da-f]{4}|x[\da-f]{2}|.)|\{(~?${STEP}(?:\.${STEP})*)(?:[ \t]|(?=\r?\n))|\}`,
  'gi',
);
const LETTERS: Readonly<Record<string, string>> = { ...ESCAPES, e: '\x1b', a: '\x07' };

function cooked(escaped: string): string {
  if (escaped.length === 1) return LETTERS[escaped] ?? escaped;
  return String.fromCodePoint(Number.parseInt(escaped.replace(/^.\{?/, ''), 16));
}

/** Text as markup. Backslashes count only before a brace. */
function literal(text: string, isBeforeBrace: boolean): string {
  return text.replace(/\\+|[{}]/g, (found, at) => {
    const next = text[at + found.length] ?? (isBeforeBrace ? '{' : ' ');
    return found[0] !== '\\' ? `\\${found}` : '{}'.includes(next) ? found + found : found;
  });
}

function toMarkup(source: string): string {
  let markup = '';
  let text = '';
  let copied = 0;
  for (const { 0: token, 1: escaped, 2: tag, index } of source.matchAll(TOKEN)) {
    text += source.slice(copied, index) + (escaped === undefined ? '' : cooked(escaped));
    copied = index + token.length;
    if (escaped !== undefined) continue;
    markup += literal(text, true) + (tag === undefined ? '}' : `{${encodeURIComponent(tag.toWellFormed())} `);
    text = '';
  }
  return markup + literal(text + source.slice(copied), false);
}

/** The tags are looked up on the styler when the tree is drawn, so the parser needs to know none. */
const GRAMMAR = { delimiters: ['{', '}'], aliases: { lookOf: () => NO_LOOK }, patterns: [] } as const;

const treeOf = memoize((source: string) => new Parser(GRAMMAR, toMarkup(source), false).parse());

function enabledInside(encodedTag: string, outside: Enabled): Enabled {
  const enabled = new Map(outside);
  for (const [, name, list] of decodeURIComponent(encodedTag).matchAll(/(\w+)(?:\(([^)]*)\))?/g)) {
    const args = (list ? list.split(',') : []).map((text) => /^(['"])(.*)\1$/s.exec(text.trim())?.[2] ?? Number(text));
    enabled.set(name, encodedTag.startsWith('~') ? undefined : args);
  }
  return enabled;
}

function stylerFor(base: BareStyler, enabled: Enabled): BareStyler {
  let styler = base;
  for (const [name, args] of enabled) {
    if (args === undefined) continue;
    const member = Reflect.get(styler, name);
    if (typeof member !== 'function') throw new Error(`Unknown Chalk style: ${name}`);
    styler = args.length > 0 ? member(...args) : member;
  }
  return styler;
}

function drawTree(element: Element, base: BareStyler, outside: Enabled): string {
  const { tag } = element as Partial<Frame>;
  const enabled = tag === undefined ? outside : enabledInside(tag, outside);
  const paint = tag === undefined ? String : stylerFor(base, enabled);
  return element.children
    .map((child) => (typeof child === 'object' ? drawTree(child, base, enabled) : paint(child)))
    .join('');
}

/** As in chalk, a value's braces are text, but the value may be the name of a style. */
export function fillTemplate(chain: Chain, { raw }: TemplateStringsArray, values: readonly unknown[]): string {
  const source = raw.map((text, index) =>
    index === 0 ? text : String(values[index - 1]).replace(/[{}\\]/g, '\\$&') + text,
  );
  return drawTree(treeOf(source.join('')), createStyler(chain), new Map());
}
