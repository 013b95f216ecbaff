import { parseSpec, type Spec, unknownStyle } from '../core/sgr/spec';
import { tagStyle } from '../core/sgr/tags';
import { attempt } from '../kernel/base/attempt';
import { checkChoice, checkCount, mismatch, quote } from '../kernel/base/errors';
import type { Look } from './tree';

/** A format of clicolor. Its colours may also be bare hex digits. */
export interface Format {
  /** The colour of the text. */
  color?: string | number | undefined;
  /** The colour behind it. */
  backgroundColor?: string | number | undefined;
  /** Makes it bold. */
  bold?: boolean | undefined;
  /** Underlines it. */
  underline?: boolean | undefined;
  /** Makes it italic. */
  italic?: boolean | undefined;
  /** Adds spaces before the text, up to this many columns. */
  padLeft?: number | undefined;
  /** Adds spaces after the text, up to this many columns. */
  padRight?: number | undefined;
}

/** What a name in markup stands for: a spec, another alias or a format. */
export type Alias = Spec | Format;

const ATTRIBUTE_FIELDS = ['bold', 'underline', 'italic'] as const;
const FIELDS = ['color', 'backgroundColor', ...ATTRIBUTE_FIELDS, 'padLeft', 'padRight'];

/** An alias with every other alias in it spelled out. */
interface Expansion {
  words: (string | number)[];
  padLeft?: number;
  padRight?: number;
}

export class Aliases {
  private readonly table: ReadonlyMap<string, Alias>;

  /** Throws for the first alias that is bad, used or not. */
  constructor(aliases: Readonly<Record<string, Alias>>) {
    if (Object(aliases) !== aliases) throw new TypeError(mismatch('aliases', 'an object', aliases));
    this.table = new Map(Object.entries(aliases));
    for (const name of this.table.keys()) {
      try {
        this.lookOf(name, false);
      } catch (error) {
        (error as Error).message = `Alias ${quote(name)}: ${(error as Error).message}`;
        throw error;
      }
    }
  }

  /** A pair also takes the tags that are no spec. */
  lookOf(tag: Alias, isPair: boolean): Look {
    const { words: all, padLeft, padRight } = this.expand(tag, []);
    const words = all.filter((word) => word !== 'visible');
    try {
      const isTag = isPair && words.join('.') === tag;
      return {
        style: isTag ? tagStyle(tag) : parseSpec(words),
        padLeft,
        padRight,
        isOnlyForColor: words.length < all.length,
      };
    } catch (error) {
      const { word } = error as { word?: string };
      throw word === undefined ? error : unknownStyle(word, this.table.keys());
    }
  }

  private expand(alias: Alias, path: readonly string[]): Expansion {
    if (typeof alias === 'string') return this.expandText(alias, path);
    if (Array.isArray(alias)) return this.expandAll(alias, path);
    return typeof alias === 'object' && alias ? this.expandFormat(alias as Format, path) : { words: [alias] };
  }

  private expandText(text: string, path: readonly string[]): Expansion {
    // An alias that names itself refines the built-in style of that name.
    if (path.at(-1) === text && attempt(() => parseSpec(text))) return { words: [text] };
    if (path.includes(text)) throw new TypeError(`The aliases form a cycle: ${[...path, text].join(' → ')}`);
    if (this.table.has(text)) return this.expand(this.table.get(text) as Alias, [...path, text]);
    return text.includes('.') ? this.expandAll(text.split('.'), path) : { words: [text] };
  }

  private expandAll(aliases: readonly Alias[], path: readonly string[]): Expansion {
    const all: Expansion = { words: [] };
    for (const alias of aliases) {
      const { words, padLeft = all.padLeft, padRight = all.padRight } = this.expand(alias, path);
      Object.assign(all, { words: [...all.words, ...words], padLeft, padRight });
    }
    return all;
  }

  private expandFormat(format: Format, path: readonly string[]): Expansion {
    for (const field of Object.keys(format)) checkChoice('A field of a format', field, FIELDS);
    const { color, backgroundColor, padLeft, padRight } = format;
    const withHash = (name: string | number): string | number =>
      typeof name === 'string' && /^(?:(?:[\da-f]{3}){1,2}|(?:[\da-f]{4}){1,2})$/i.test(name) && !this.table.has(name)
        ? `#${name}`
        : name;
    const { words } = this.expandAll(
      [
        ...(color === undefined ? [] : [withHash(color)]),
        ...(backgroundColor === undefined ? [] : ['bg', withHash(backgroundColor)]),
        ...ATTRIBUTE_FIELDS.filter((field) => format[field]),
      ],
      path,
    );
    const columns = (name: string, count?: number): number | undefined =>
      count === undefined ? count : checkCount(name, count);
    return { words, padLeft: columns('padLeft', padLeft), padRight: columns('padRight', padRight) };
  }
}
