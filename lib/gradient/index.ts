import { canvasFor } from '../core/text/canvas';
import { draw } from '../core/text/render';
import { deferred, type Styled } from '../core/text/styled';
import { checkChoice } from '../kernel/base/errors';
import { warnOfTypos } from '../kernel/base/typos';
import { streamForStrings } from '../kernel/host/auto';
import { stdout } from '../kernel/host/process';
import type { Color } from '../kernel/sgr/color';
import { blend, type HueSpin, type Interpolation, SPACES } from './blend';
import { byColumn, byGrapheme, type Steps, spread } from './spread';
import { isStop, placeStops, type Stop } from './stops';

export type { Stop };

/** The options of a gradient. */
export interface GradientOptions {
  /** The colour space in which the stops are mixed. The default is `'oklab'`. */
  interpolation?: Interpolation | undefined;
  /** Which way round the hue circle `'hsv'` goes. The default is `'short'`. */
  hsvSpin?: HueSpin | undefined;
  /** Runs from the last stop to the first. */
  reverse?: boolean | undefined;
  /** Runs through the stops and back again. */
  loop?: boolean | undefined;
}

/** A function that colours a text with a gradient. */
export interface Gradient {
  /** Returns the text as a string for stdout. */
  (text: unknown): string;
  /** Returns the text as a styled value, for any stream. */
  value(text: unknown): Styled;
}

/** Makes a gradient from two or more stops. */
export interface GradientMaker {
  (...stops: Stop[]): Gradient;
  (stops: readonly Stop[], options?: GradientOptions): Gradient;
}

function maker(stepsOf: Steps): GradientMaker {
  return (...args: unknown[]) => {
    const isList = Array.isArray(args[0]) && !isStop(args[1]);
    const [stops, options = {}] = (isList ? args : [args]) as [Stop[], GradientOptions?];
    const colorAlong = blend(
      placeStops(stops),
      checkChoice('interpolation', options.interpolation ?? 'oklab', Object.keys(SPACES) as Interpolation[]),
      checkChoice<HueSpin>('hsvSpin', options.hsvSpin ?? 'short', ['short', 'long']),
    );
    const { reverse, loop } = warnOfTypos('gradient', options, ['interpolation', 'hsvSpin', 'reverse', 'loop']);
    const colorAt = (position: number): Color => {
      const share = loop ? 1 - Math.abs(2 * position - 1) : position;
      return colorAlong(reverse ? 1 - share : share);
    };
    const value = (text: unknown): Styled =>
      deferred((show, level) => (level === 0 ? show(text) : spread(show(text), colorAt, stepsOf, level)));
    return Object.assign((text: unknown) => draw(value(text), canvasFor(streamForStrings(stdout))), { value });
  };
}

/**
 * Makes a gradient that runs from the first grapheme of a text to its last.
 * @example
 * const { gradient } = require('ttytint/gradient');
 * console.log(gradient('#f00', 'orange', [0, 0, 255])('launch'));
 */
export const gradient: GradientMaker = maker(byGrapheme);

/** Makes a gradient that runs from left to right on every line, so that each column has one colour. */
export const multilineGradient: GradientMaker = maker(byColumn);
