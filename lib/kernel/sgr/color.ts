/**
 * A colour packed into one number, so that it compares and caches for free: 0 to 15 are the
 * terminal's own, then come its default, the palette (`PALETTE + index`) and `RGB + 0xRRGGBB`.
 */
export type Color = number;
/** Channels from 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];

/** A colour's channels by name. */
export interface Channels {
  /** Red, from 0 to 255. */
  readonly red: number;
  /** Green, from 0 to 255. */
  readonly green: number;
  /** Blue, from 0 to 255. */
  readonly blue: number;
}

/** Added to one of the eight base colours, it gives the bright one. */
export const BRIGHT = 8;
/** The colour that the terminal uses when none is set. */
export const DEFAULT_COLOR = 16;
/** Added to an index of the 256-colour palette, it gives that colour. */
export const PALETTE = 0x100;
/** Added to `0xRRGGBB`, it gives that colour. */
export const RGB = 0x1000000;
/** The palette index at which the 6×6×6 colour cube starts. */
export const CUBE_START = 16;

const channelTexts: string[] = [];

/** A truecolor code is mostly made of these, so each is made once. */
function channelText(channel: number): string {
  return (channelTexts[channel] ??= `;${channel}`);
}

/** The SGR parameters that select `color`. `base` is 30 for text, 40 for background, 50 for underline. */
export function colorParameters(color: Color, base: number): string {
  if (color >= RGB)
    return `${base + 8};2${channelText((color >> 16) & 255)}${channelText((color >> 8) & 255)}${channelText(color & 255)}`;
  if (color >= PALETTE) return `${base + 8};5;${color - PALETTE}`;
  if (color === DEFAULT_COLOR) return `${base + 9}`;
  return `${color < BRIGHT ? base + color : base + 60 + color - BRIGHT}`;
}
