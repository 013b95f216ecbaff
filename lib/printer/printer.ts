import { METHODS, type Method } from '../console/methods';
import { streamOf, type Target } from '../console/state';
import { checkChoice, checkFunction } from '../core/base/errors';
import { adapt } from '../core/escapes/adapt';
import { strip } from '../core/escapes/strip';
import type { Level } from '../core/sgr/level';
import { parseSpec, type Spec } from '../core/sgr/spec';
import type { Style } from '../core/sgr/style';
import { stderr, stdout } from '../core/stream/host';
import { knownLevel } from '../core/stream/levels';
import { render } from '../core/text/render';
import { Deferred, type Show } from '../core/text/span';
import { type Styled, styled } from '../core/text/styled';
import { forgetTwins, keepTwin, twinOf } from './recall';

/** Text that is fixed, or computed from the arguments of each call. */
export type Affix<Args extends unknown[]> = string | number | Styled | ((...args: Args) => unknown);

/** A function from values to a string for stdout. Each step gives a new printer. */
export interface Printer<Args extends unknown[] = unknown[], Result = string> {
  (...args: Args): Result;
  readonly open: string;
  readonly close: string;
  /** The same text as a styled value, for any stream. */
  value(...args: Args): Styled;
  prefix(prefix: Affix<Args>): Printer<Args, Result>;
  suffix(suffix: Affix<Args>): Printer<Args, Result>;
  /** Makes the text from the arguments, which are otherwise joined by spaces. */
  format<Next extends unknown[] = Args>(format: (...args: Next) => unknown): Printer<Next, Result>;
  /** A printer that writes with a method of the console, rendered for that method's stream. */
  attachConsole(method?: Method): Printer<Args, void>;
}

interface Recipe {
  readonly style: Style;
  readonly prefix: Affix<unknown[]>;
  readonly suffix: Affix<unknown[]>;
  readonly format?: (...args: unknown[]) => unknown;
  readonly method?: Method;
}

/** While a printer is drawn, those that its functions call draw for the same stream. */
let enclosingLevel: Level | undefined;

function levelFor({ method }: Recipe): Level {
  if (method) return knownLevel(streamOf(console as unknown as Target, method));
  return enclosingLevel ?? knownLevel(stdout());
}

/** As the console parts its arguments, unless one side has brought its own space. */
function spaced(left: string, right: string): string {
  const isOwed = /\S/.test(strip(left).slice(-1)) && /^\S/.test(strip(right));
  return isOwed ? `${left} ${right}` : left + right;
}

function compose({ prefix, suffix, format, method }: Recipe, args: unknown[], show: Show, level: Level): string {
  const before = enclosingLevel;
  enclosingLevel = level;
  try {
    const affix = (given: Affix<unknown[]>): string => show(typeof given === 'function' ? given(...args) : given);
    const parts = [affix(prefix), format ? show(format(...args)) : args.map(show).join(' '), affix(suffix)];
    return method ? parts.reduce(spaced) : parts.join('');
  } finally {
    enclosingLevel = before;
  }
}

function stringFor(content: Styled, level: Level): string {
  if (level > 0 || knownLevel(stderr()) === 0) return render(content, level);
  const colored = render(content, knownLevel(stderr()));
  const plain = adapt(colored, 0);
  keepTwin(plain, colored);
  return plain;
}

function build(recipe: Recipe): Printer<unknown[], unknown> {
  const { style, method } = recipe;
  const value = (...args: unknown[]): Styled =>
    styled(new Deferred((show, level) => compose(recipe, args, show, level)), style);
  const print = (...args: unknown[]): unknown => {
    const content = value(...(recipe.format ? args : args.map(twinOf)));
    if (!method) return stringFor(content, levelFor(recipe));
    forgetTwins();
    return console[method](render(content, levelFor(recipe)));
  };
  Object.defineProperties(print, {
    open: { get: () => style.open(levelFor(recipe)) },
    close: { get: () => style.closeAt(levelFor(recipe)) },
  });
  return Object.assign(print, {
    value,
    prefix: (prefix: Affix<unknown[]>) => build({ ...recipe, prefix: twinOf(prefix) }),
    suffix: (suffix: Affix<unknown[]>) => build({ ...recipe, suffix: twinOf(suffix) }),
    format: (format: Recipe['format']) => build({ ...recipe, format: checkFunction('format', format) }),
    attachConsole: (name: Method = 'log') => build({ ...recipe, method: checkChoice('method', name, METHODS) }),
  }) as Printer<unknown[], unknown>;
}

export function printer<Args extends unknown[] = unknown[]>(...specs: Spec[]): Printer<Args> {
  return build({ style: parseSpec(specs.flat()), prefix: '', suffix: '' }) as Printer<Args>;
}
