/** The templates of chalk 4, as in chalk`{red.bold text}`. They are drawn by calling the styler, so they have chalk's bytes. */

import { quote } from '../kernel/base/errors';
import { type BareStyler, type Chain, createStyler } from '../kernel/style/styler';

/** The styles that a block names, each with its arguments. One that `~` has turned off has none. */
type Enabled = ReadonlyMap<string, readonly unknown[] | undefined>;

/** A `{tag …}` whose end has not been read yet. */
interface Block {
  readonly tag: string;
  readonly enabled: Enabled;
  readonly paint: (text: string) => string;
}

const OUTSIDE: Block = { tag: '', enabled: new Map(), paint: String };

const STEP = String.raw`\w+(?:\([^)]*\))?`;
/** An escape, the start of a block, or its end. All else is text, a brace that starts no block too. */
const TOKEN = new RegExp(
  String.raw`\\(u\{[\da-f]{1,6}\}|u[\da-f]{4}|x[\da-f]{2}|.)|\{(~?${STEP}(?:\.${STEP})*)(?:[ \t]|(?=\r?\n))|\}`,
  'gi',
);
const LETTERS: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  e: '\x1b',
  a: '\x07',
};

function cooked(escaped: string): string {
  if (escaped.length === 1) return LETTERS[escaped] ?? escaped;
  return String.fromCodePoint(Number.parseInt(escaped.replace(/^.\{?/, ''), 16));
}

function enabledInside(tag: string, outside: Enabled): Enabled {
  const enabled = new Map(outside);
  for (const [, name, list] of tag.matchAll(/(\w+)(?:\(([^)]*)\))?/g)) {
    const args = (list ? list.split(',') : []).map((text) => /^(['"])(.*)\1$/s.exec(text.trim())?.[2] ?? Number(text));
    enabled.set(name, tag.startsWith('~') ? undefined : args);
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

function draw(source: string, base: BareStyler): string {
  const enclosing: Block[] = [];
  let block = OUTSIDE;
  let drawn = '';
  let text = '';
  let copied = 0;
  for (const { 0: token, 1: escaped, 2: tag, index } of source.matchAll(TOKEN)) {
    // A closing brace that has no block to end stays in the text.
    if (token === '}' && block === OUTSIDE) continue;
    text += source.slice(copied, index) + (escaped === undefined ? '' : cooked(escaped));
    copied = index + token.length;
    if (escaped !== undefined) continue;
    if (text !== '') drawn += block.paint(text);
    text = '';
    if (tag === undefined) block = enclosing.pop() as Block;
    else {
      const enabled = enabledInside(tag, block.enabled);
      enclosing.push(block);
      block = { tag, enabled, paint: stylerFor(base, enabled) };
    }
  }
  if (block === OUTSIDE) return drawn + text + source.slice(copied);
  throw new SyntaxError(`${quote(`{${block.tag}`)} is never closed; add "}", or write "\\{" for the character`);
}

/** As in chalk, a value's braces are text, but the value may be the name of a style. */
export function fillTemplate(chain: Chain, { raw }: TemplateStringsArray, values: readonly unknown[]): string {
  const source = raw.map((text, index) =>
    index === 0 ? text : String(values[index - 1]).replace(/[{}\\]/g, '\\$&') + text,
  );
  return draw(source.join(''), createStyler(chain));
}
