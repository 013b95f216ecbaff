import { checkChoice, quote } from '../core/base/errors';
import { DEFAULT_COLOR, type Rgb } from '../core/sgr/color';
import { toRgb } from '../core/sgr/lower';
import { parseColor } from '../core/sgr/spec';
import { stdout } from '../core/stream/host';
import { canvasFor } from '../core/text/canvas';
import { draw } from '../core/text/render';
import { deferred, type Styled } from '../core/text/styled';
import { blend, type HueSpin, type Interpolation, SPACES } from './blend';
import { byColumn, byGrapheme, type Steps, spread } from './spread';

/** Any colour of the spec. */
export type Stop = string | number;

export interface GradientOptions {
  /** `oklab` unless given. */
  interpolation?: Interpolation;
  /** Which way round the hue circle `hsv` goes; `short` unless given. */
  hsvSpin?: HueSpin;
}

export interface Gradient {
  /** The text, rendered for stdout. */
  (text: unknown): string;
  /** The text as a styled value, for any stream. */
  value(text: unknown): Styled;
}

export interface GradientMaker {
  (...stops: Stop[]): Gradient;
  (stops: readonly Stop[], options?: GradientOptions): Gradient;
}

function readStop(stop: Stop): Rgb {
  const color = parseColor(stop);
  if (color === DEFAULT_COLOR) throw new TypeError(`${quote(stop)} cannot be a stop: only the terminal knows it`);
  return toRgb(color);
}

function maker(stepsOf: Steps): GradientMaker {
  return (...args: unknown[]) => {
    const [stops, options = {}] = (Array.isArray(args[0]) ? args : [args]) as [Stop[], GradientOptions?];
    if (stops.length < 2) throw new TypeError(`A gradient needs at least two stops, not ${stops.length}`);
    const colorAt = blend(
      stops.map(readStop),
      checkChoice('interpolation', options.interpolation ?? 'oklab', Object.keys(SPACES) as Interpolation[]),
      checkChoice<HueSpin>('hsvSpin', options.hsvSpin ?? 'short', ['short', 'long']),
    );
    const value = (text: unknown): Styled =>
      deferred((show, level) => (level === 0 ? show(text) : spread(show(text), colorAt, stepsOf, level)));
    return Object.assign((text: unknown) => draw(value(text), canvasFor(stdout())), { value });
  };
}

/** Runs from the first grapheme of a text to its last. */
export const gradient: GradientMaker = maker(byGrapheme);

/** Runs from left to right on every line, so that each column has one colour. */
export const multilineGradient: GradientMaker = maker(byColumn);
