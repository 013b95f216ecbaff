import { type Color, RGB, type Rgb } from '../kernel/sgr/color';
import { hueOf } from '../kernel/sgr/lower';
import type { PlacedStop } from './stops';

type Point = readonly number[];

/** A way to place colours so that straight lines between them look right. */
interface Space {
  from(rgb: Rgb): Point;
  /** Channels from 0 to 255, not yet rounded or clipped. */
  toRgb(point: Point): Point;
}

export type Interpolation = keyof typeof SPACES;
export type HueSpin = 'short' | 'long';

function multiply(matrix: readonly Point[], point: Point): number[] {
  return matrix.map((row) => row[0] * point[0] + row[1] * point[1] + row[2] * point[2]);
}

// The matrices are those that Björn Ottosson published with OKLab.
const LINEAR_TO_CONES = [
  [0.4122214708, 0.5363325363, 0.0514459929],
  [0.2119034982, 0.6806995451, 0.1073969566],
  [0.0883024619, 0.2817188376, 0.6299787005],
];
const CONES_TO_LINEAR = [
  [4.0767416621, -3.3077115913, 0.2309699292],
  [-1.2684380046, 2.6097574011, -0.3413193965],
  [-0.0041960863, -0.7034186147, 1.707614701],
];

const toLinear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
const toGamma = (value: number): number => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055);

export const SPACES = {
  // OKLab's last step is linear, so a straight line before it is the same line after it.
  oklab: {
    from(rgb) {
      const linear = rgb.map((channel) => toLinear(channel / 255));
      return multiply(LINEAR_TO_CONES, linear).map(Math.cbrt);
    },
    toRgb(point) {
      const cones = point.map((root) => root ** 3);
      return multiply(CONES_TO_LINEAR, cones).map((channel) => 255 * toGamma(channel));
    },
  },
  rgb: { from: (rgb) => rgb, toRgb: (point) => point },
  // The hue counts sixths of a turn. A gray has none.
  hsv: {
    from(rgb) {
      const value = Math.max(...rgb);
      const chroma = value - Math.min(...rgb);
      return [hueOf(rgb), chroma && chroma / value, value];
    },
    toRgb: ([hue, saturation, value]) =>
      [5, 3, 1].map((shift) => {
        const sector = (shift + hue + 6) % 6;
        return value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
      }),
  },
} satisfies Record<string, Space>;

/** The two points with their hues set so that the way between them is the one asked for. */
function alignHues([fromHue, ...from]: Point, [toHue, ...to]: Point, spin: HueSpin): [Point, Point] {
  const start = Number.isNaN(fromHue) ? toHue || 0 : fromHue;
  const turn = Number.isNaN(toHue) ? 0 : toHue - start;
  const isLong = Math.abs(turn) > 3;
  const end = start + (isLong === (spin === 'long') ? turn : turn - 6 * Math.sign(turn));
  return [
    [start, ...from],
    [end, ...to],
  ];
}

/** The colour at each position from 0 to 1. */
export function blend(
  stops: readonly PlacedStop[],
  interpolation: Interpolation,
  spin: HueSpin,
): (position: number) => Color {
  const space: Space = SPACES[interpolation];
  const legs = stops.slice(1).map((stop, index) => {
    const ends = [space.from(stops[index].rgb), space.from(stop.rgb)];
    const [from, to] = interpolation === 'hsv' ? alignHues(ends[0], ends[1], spin) : ends;
    return { start: stops[index].position, end: stop.position, from, to };
  });
  return (position) => {
    const { start, end, from, to } = legs.find((leg) => position < leg.end) ?? legs[legs.length - 1];
    const share = end > start ? (position - start) / (end - start) : 1;
    const along = (axis: number): number => from[axis] + (to[axis] - from[axis]) * share;
    const channels = space.toRgb([along(0), along(1), along(2)]);
    return RGB + (toByte(channels[0]) << 16) + (toByte(channels[1]) << 8) + toByte(channels[2]);
  };
}

function toByte(channel: number): number {
  return Math.min(255, Math.max(0, Math.round(channel)));
}
