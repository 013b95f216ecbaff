import type { ColorLevel } from '../sgr/level';

/** The key of what such a stream states. Every copy of the package from 0.4.0 on reads it. */
export const EMULATION = /* @__PURE__ */ Symbol.for('ttytint.emulation');

/** The reason that `explain` gives for such a stream. */
export const EMULATED_REASON = 'the stream is from ttytint/testing';

/** The level that `stream` states, if it is emulated. */
export const emulatedLevel = (stream: object): ColorLevel | undefined =>
  (stream as { [EMULATION]?: { level: ColorLevel } })[EMULATION]?.level;
