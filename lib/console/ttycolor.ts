/** The tables and helpers that programs written for ttycolor expect, in its order. */

import type { KnownName, Named } from '../core/sgr/name-types';
import { previousOf } from '../kernel/console/layers';
import { type ByMethod, METHODS, type Method } from '../kernel/console/methods';
import type { AnyConsole, ConsoleFunction } from '../kernel/console/state';
import { ATTRIBUTES, BACKGROUND, type BaseColorName, type Layer, NAMED_COLORS, sgr, TEXT } from '../kernel/sgr/codes';
import { type Color, colorParameters } from '../kernel/sgr/color';

type Name = BaseColorName | 'normal';
type Table<Names extends KnownName, Value> = { -readonly [Key in keyof Named<Names, Value>]: Value };

/** The names of the base colours. */
export const colors: Name[] = ['normal', 'white', 'black', 'blue', 'cyan', 'green', 'yellow', 'magenta', 'red'];

function tableOf<Value>(value: (name: Name) => Value): Table<Name, Value> {
  const table = {} as Table<Name, Value>;
  for (const name of colors) table[name] = value(name);
  return table;
}

function parametersFor(layer: Layer): Table<Name, number> {
  return tableOf((name) => Number(colorParameters(NAMED_COLORS.get(name) as Color, layer)));
}

/** The SGR parameter of each text colour. */
export const foreground = parametersFor(TEXT);
/** The SGR parameter of each background. */
export const background = parametersFor(BACKGROUND);
/** Each colour's name, by that name. */
export const map = tableOf((name) => name);

/** The SGR parameter of each attribute. */
export const attributes: Table<'bright' | 'dim' | 'italic' | 'underline' | 'blink' | 'reverse', number> = {
  bright: ATTRIBUTES.bold[0],
  dim: ATTRIBUTES.dim[0],
  italic: ATTRIBUTES.italic[0],
  underline: ATTRIBUTES.underline[0],
  blink: ATTRIBUTES.blink[0],
  reverse: ATTRIBUTES.inverse[0],
};

/** The methods that have default styles. */
export const keys: Exclude<Method, 'debug'>[] = ['log', 'info', 'error', 'warn'];

/** The console's methods as they are without the patch. */
export const originals = { keys } as Readonly<ByMethod<ConsoleFunction>> & {
  /** The methods that have default styles. */
  keys: typeof keys;
};
for (const method of METHODS)
  Object.defineProperty(originals, method, {
    enumerable: true,
    get: () => previousOf(console as unknown as AnyConsole, method) ?? console[method],
  });

/** Returns `value` between an SGR sequence and `tag`. The default `tag` is a reset. */
export function stringify(
  value: unknown,
  code: number | string,
  attribute?: number | string | null,
  tag?: string,
): string {
  return sgr(attribute ? `${attribute};${code}` : code) + String(value) + (tag || sgr(0));
}
