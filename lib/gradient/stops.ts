import { parseColor, type Spec } from '../core/sgr/spec';
import { mismatch, quote } from '../kernel/base/errors';
import { DEFAULT_COLOR, type Rgb } from '../kernel/sgr/color';
import { toRgb } from '../kernel/sgr/lower';
import { rgbColor } from '../kernel/sgr/make-color';

/** A colour by its channels. */
interface Channels {
  /** Red, from 0 to 255. */
  readonly r: number;
  /** Green, from 0 to 255. */
  readonly g: number;
  /** Blue, from 0 to 255. */
  readonly b: number;
}

type StopColor = Extract<Spec, string | number> | readonly number[] | Channels;

/** A stop with its position. */
interface PlacedColor {
  /** Any colour that can be a stop. */
  readonly color: StopColor;
  /** From 0 to 1 along the text. */
  readonly position?: number | undefined;
}

/** Any colour of the spec, `[r, g, b]` or `{ r, g, b }`; or one of those with its position. */
export type Stop = StopColor | PlacedColor;

export interface PlacedStop {
  readonly rgb: Rgb;
  readonly position: number;
}

export function isStop(value: unknown): boolean {
  return typeof value === 'object' && value !== null
    ? Array.isArray(value) || 'r' in value || 'color' in value
    : value !== undefined && value !== null;
}

function readColor(stop: StopColor): Rgb {
  if (typeof stop === 'object' && stop !== null) {
    const [red, green, blue] = 'length' in stop ? stop : [stop.r, stop.g, stop.b];
    return toRgb(rgbColor(red, green, blue));
  }
  const color = parseColor(stop);
  if (color === DEFAULT_COLOR) throw new TypeError(`${quote(stop)} cannot be a stop: only the terminal knows it`);
  return toRgb(color);
}

/** Stops with no position are spread evenly between those around them. The result runs from 0 to 1. */
export function placeStops(stops: readonly Stop[]): PlacedStop[] {
  if (stops.length < 2) throw new TypeError(`A gradient needs at least two stops, not ${stops.length}`);
  const given = stops.map((stop) => ('color' in Object(stop) ? stop : { color: stop }) as PlacedColor);
  const positions = given.map(({ position }) => position);
  positions[0] ??= 0;
  positions[stops.length - 1] ??= 1;
  let before = 0;
  const placed = given.map(({ color }, index) => {
    const next = positions.findIndex((position, at) => at >= index && position !== undefined);
    const goal = positions[next] as number;
    if (typeof goal !== 'number' || !(goal >= before && goal <= 1))
      throw new RangeError(mismatch('The position of a stop', `from ${before} to 1`, goal));
    before = next === index ? goal : before + (goal - before) / (next - index + 1);
    return { rgb: readColor(color), position: before };
  });
  return [{ ...placed[0], position: 0 }, ...placed, { ...placed[placed.length - 1], position: 1 }];
}
