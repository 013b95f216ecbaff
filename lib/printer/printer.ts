import { parseSpec, type Spec } from '../core/sgr/spec';
import type { DrawingTarget } from '../core/target/target';
import { snapshotOf } from '../core/target/target';
import { CANVASES, type Canvas, canvasFor, canvasOf } from '../core/text/canvas';
import { draw, styleOn } from '../core/text/render';
import { type Styled, styled } from '../core/text/styled';
import { checkChoice, checkFunction } from '../kernel/base/errors';
import { type ByMethod, METHODS, type Method } from '../kernel/console/methods';
import { type AnyConsole, streamOf } from '../kernel/console/state';
import { adapt } from '../kernel/escapes/adapt';
import { strip } from '../kernel/escapes/strip';
import { streamForStrings } from '../kernel/host/auto';
import { stderr, stdout } from '../kernel/host/process';
import { NO_COLOR } from '../kernel/sgr/level';
import type { Style } from '../kernel/sgr/style';
import { knownLevel } from '../kernel/target/levels';
import { Deferred, type Show } from '../kernel/text/span';
import { forgetTwins, keepTwin, twinOf } from './recall';

/** Text that is fixed, or computed from the arguments of each call. */
export type Affix<Args extends unknown[]> = string | number | Styled | ((...args: Args) => unknown);

/** An object with some of the console's methods. */
export type ConsoleLike = Partial<ByMethod<(text: string) => unknown>>;

/** A function from values to a string for stdout. Each step gives a new printer. */
export interface Printer<Args extends unknown[] = unknown[], Result = string> {
  (...args: Args): Result;
  /** The codes that start the style, which are empty at level 0. */
  readonly open: string;
  /** The codes that end the style, which are empty at level 0. */
  readonly close: string;
  /** The same text as a styled value, for any stream. */
  value(...args: Args): Styled;
  /** Puts fixed text, or a function of the call's arguments, before the text. */
  prefix(prefix: Affix<Args>): Printer<Args, Result>;
  /** Puts fixed text, or a function of the call's arguments, after the text. */
  suffix(suffix: Affix<Args>): Printer<Args, Result>;
  /** Makes the text from the arguments, which are otherwise joined by spaces. */
  format<Next extends unknown[] = Args>(format: (...args: Next) => unknown): Printer<Next, Result>;
  /** Returns a printer that writes with a method of the console, rendered for that method's stream. */
  attachConsole(method: Method | undefined, console: ConsoleLike | undefined): Printer<Args, void>;
  /** Returns a printer that writes with a method of the global console, or passes its string to a function. */
  attachConsole(method?: Method | ((text: string) => unknown)): Printer<Args, void>;
}

interface Recipe {
  readonly style: Style;
  readonly prefix: Affix<unknown[]>;
  readonly suffix: Affix<unknown[]>;
  readonly format?: (...args: unknown[]) => unknown;
  readonly method?: Method;
  /** The console that has the method, if that is not the global one. */
  readonly console?: ConsoleLike;
}

/** While a printer is drawn, those that its functions call draw for the same stream. */
let enclosing: Canvas | undefined;

function canvasOfRecipe({ method, console: target = console }: Recipe): Canvas {
  if (method) return canvasFor(streamOf(target as AnyConsole, method));
  return enclosing ?? canvasFor(streamForStrings(stdout));
}

/** As the console parts its arguments, unless one side has brought its own space. */
function spaced(left: string, right: string): string {
  const isOwed = /\S/.test(strip(left).slice(-1)) && /^\S/.test(strip(right));
  return isOwed ? `${left} ${right}` : left + right;
}

function compose({ prefix, suffix, format, method }: Recipe, args: unknown[], show: Show, canvas: Canvas): string {
  const before = enclosing;
  enclosing = canvasOf(canvas.target);
  try {
    const affix = (given: Affix<unknown[]>): string => show(typeof given === 'function' ? given(...args) : given);
    const parts = [affix(prefix), format ? show(format(...args)) : args.map(show).join(' '), affix(suffix)];
    return method ? parts.reduce(spaced) : parts.join('');
  } finally {
    enclosing = before;
  }
}

function stringFor(content: Styled, canvas: Canvas): string {
  const level = canvas.level || knownLevel(stderr());
  if (level === canvas.level) return draw(content, canvas);
  // Drawn once, because a prefix may count its calls.
  const colored = draw(
    content,
    canvasOf({ ...snapshotOf(canvas.target), level, links: canvasFor(stderr()).target.links }),
  );
  const plain = adapt(colored, NO_COLOR, canvas.target.links);
  keepTwin(plain, colored);
  return plain;
}

function attachment(name: unknown, target: unknown): Pick<Recipe, 'method' | 'console'> {
  if (typeof name === 'function') return { method: 'log', console: { log: name as () => unknown } };
  const method = checkChoice('method', name as Method, METHODS);
  // As a callback of `map`, it is given an index.
  if (Object(target) !== target) return { method, console: undefined };
  checkFunction(`The console's ${method}`, (target as ConsoleLike)[method]);
  return { method, console: target as ConsoleLike };
}

function build(recipe: Recipe): Printer<unknown[], unknown> {
  const { style, method } = recipe;
  const value = (...args: unknown[]): Styled =>
    styled(
      new Deferred<DrawingTarget>((show, level, canvas = CANVASES[level]) => compose(recipe, args, show, canvas)),
      style,
    );
  const print = (...args: unknown[]): unknown => {
    const content = value(...(recipe.format ? args : args.map(twinOf)));
    if (!method) return stringFor(content, canvasOfRecipe(recipe));
    forgetTwins();
    return (recipe.console ?? console)[method]?.(draw(content, canvasOfRecipe(recipe)));
  };
  Object.defineProperties(print, {
    open: { get: () => styleOn(canvasOfRecipe(recipe), style).open(canvasOfRecipe(recipe).level) },
    close: { get: () => styleOn(canvasOfRecipe(recipe), style).closeAt(canvasOfRecipe(recipe).level) },
  });
  return Object.assign(print, {
    value,
    prefix: (prefix: Affix<unknown[]>) => build({ ...recipe, prefix: twinOf(prefix) }),
    suffix: (suffix: Affix<unknown[]>) => build({ ...recipe, suffix: twinOf(suffix) }),
    format: (format: Recipe['format']) => build({ ...recipe, format: checkFunction('format', format) }),
    attachConsole: (name: unknown = 'log', target?: unknown) => build({ ...recipe, ...attachment(name, target) }),
  }) as Printer<unknown[], unknown>;
}

/**
 * Returns a reusable function that turns values into a string for stdout, in the given styles.
 * @example
 * const { printer } = require('ttytint/printer');
 * const fail = printer('red', 'bold').prefix('[ERROR]').attachConsole('error');
 * fail('no package.json');
 */
export function printer<Args extends unknown[] = unknown[]>(...specs: Spec[]): Printer<Args> {
  return build({ style: parseSpec(specs.flat()), prefix: '', suffix: '' }) as Printer<Args>;
}
