/** What a test's pipe and its terminal have in common. */
import type { Writable } from 'node:stream';
import { ChunkDecoder } from '../core/output/chunk-text';
import { checkChoice, checkKeys, mismatch, quote } from '../kernel/base/errors';
import { warnOfTypos } from '../kernel/base/typos';
import { streams, util } from '../kernel/host/runtime';
import { EMULATION } from '../kernel/target/emulation';
import { type SvgOptions, toSvg } from '../svg/index';
import { ManualClock } from './clock';
import { informConsoles } from './consoles';
import { type Abilities, emulatedTarget } from './emulated-target';
import { markupText, plainText, styledText } from './readers';
import type { TestStream } from './stream-types';
import { later, moment, stopTimer } from './turns';

/** Shorter than the five seconds of Jest and Vitest, so that the error with the screen comes first. */
const WAIT_TIMEOUT_MS = 3000;

/** What shows of the text that was written to a stream. */
interface Surface {
  readonly columns: number;
  write(text: string): void;
  lines(): readonly string[];
}

function checkTime(name: string, milliseconds: number): number {
  if (Number.isFinite(milliseconds) && milliseconds >= 0) return milliseconds;
  throw new RangeError(mismatch(name, 'a number of milliseconds from 0', milliseconds));
}

/**
 * Resolves when the screen shows `expected`. It looks only between turns of the event loop, so a prompt that shows is
 * also ready for keys.
 */
async function waitFor(read: () => string, expected: string | RegExp, options: { timeout?: number }): Promise<void> {
  const isText = typeof expected === 'string';
  if (!isText && !util().types.isRegExp(expected))
    throw new TypeError(mismatch('The text to wait for', 'a string or a RegExp', expected));
  const { timeout = WAIT_TIMEOUT_MS } = checkKeys('waitFor', options, ['timeout']);
  let isLate = false;
  const timer = later(checkTime('timeout', timeout), () => (isLate = true));
  for (;;) {
    await moment();
    const screen = read();
    // The screen has no trailing spaces, but a prompt often ends in one.
    const hasText = (text: string): boolean => screen.includes(text) || `${screen}\n`.includes(`${text.trimEnd()}\n`);
    if (isText ? hasText(expected) : screen.search(expected) >= 0) return stopTimer(timer);
    if (isLate)
      throw new Error(`${isText ? quote(expected) : expected} did not show in ${timeout} ms. The screen:\n${screen}`);
  }
}

export function createStream(abilities: Abilities, isTTY: boolean, surface: Surface): TestStream {
  const clock = new ManualClock();
  const decoder = new ChunkDecoder();
  const target = emulatedTarget(abilities, clock);
  let output = '';
  const stream = new (streams().Writable)({
    decodeStrings: false,
    // It is never full, so that no writer has to wait for a later turn.
    highWaterMark: Number.MAX_SAFE_INTEGER,
    write(chunk: string | Uint8Array, encoding, done) {
      const text = target.isClosed ? '' : decoder.decode(chunk, encoding);
      output += text;
      surface.write(text);
      done();
    },
  });
  const lines = (): readonly string[] => {
    clock.redraw();
    return surface.lines();
  };
  const text = (): string => plainText(lines(), surface.columns);
  informConsoles();
  Object.defineProperties(stream, { output: { get: () => output }, [EMULATION]: { value: target } });
  return Object.assign(stream as Writable & Pick<TestStream, 'output'>, {
    isTTY,
    text,
    markup(options: { links?: boolean } = {}) {
      // As a callback it is passed anything, as in `promise.then(stdout.markup)`.
      const { links = false } = warnOfTypos('markup', options, ['links']) ?? {};
      return markupText(lines(), surface.columns, checkChoice('links', links, [true, false]));
    },
    svg: (options: SvgOptions = {}) =>
      toSvg(styledText(lines()), {
        columns: surface.columns,
        background: target.background,
        ...checkKeys('svg', options, ['title', 'background', 'columns']),
      }),
    waitFor: (expected: string | RegExp, options = {}) => waitFor(text, expected, options),
    advance: (milliseconds: number) => clock.advance(checkTime('The time to advance', milliseconds)),
  });
}
