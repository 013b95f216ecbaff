/**
 * A short cut for the bulk of most logs: whole lines that have only text and styles. They are converted
 * as bytes, which is several times quicker than through strings. Anything else is left to the scanner.
 */
import { isUtf8 } from 'node:buffer';
import { effectOf } from '../lib/core/escapes/effect';
import { ESC } from '../lib/core/escapes/scanner';
import { TRUECOLOR } from '../lib/core/sgr/level';
import { openPen, type Pen } from '../lib/core/sgr/pen';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const FULL_STOP = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const SEMICOLON = 0x3b;
const LETTER_K = 0x4b;
const LETTER_T = 0x54;
const BRACKET = 0x5b;
const LETTER_M = 0x6d;
/** The first bytes of C1 controls, of the bidirectional controls, and of a byte order mark. */
const C1_LEAD = 0xc2;
const BIDI_LEAD = 0xe2;
const MARK_LEAD = 0xef;

const FOUR_ESCAPES = 0x1b1b1b1b;
const MOST_STEPS = 4096;
const LONGEST_STYLE = 64;

/** The index after the style or `ESC [ K` at `start`, or 0 if anything else is there. */
function styleEnd(bytes: Buffer, start: number): number {
  if (bytes[start + 1] !== BRACKET) return 0;
  let index = start + 2;
  if (bytes[index] === LETTER_K) return index + 1;
  while (bytes[index] >= ZERO && bytes[index] <= SEMICOLON) index++;
  return bytes[index] === LETTER_M ? index + 1 : 0;
}

const isC1 = (bytes: Buffer, index: number): boolean =>
  bytes[index] === C1_LEAD && bytes[index + 1] >= 0x80 && bytes[index + 1] <= 0x9f;

/** Whole lines without their styles, or undefined if they have any other sequence. */
export function stripLines(bytes: Buffer): Buffer | undefined {
  for (let lead = bytes.indexOf(C1_LEAD); lead >= 0; lead = bytes.indexOf(C1_LEAD, lead + 1))
    if (isC1(bytes, lead)) return undefined;
  const output = Buffer.allocUnsafe(bytes.length);
  const [from, to] = [bytes, output].map(({ buffer, byteOffset, length }) => new DataView(buffer, byteOffset, length));
  const end = bytes.length;
  let length = 0;
  for (let index = 0; index < end; ) {
    // Four bytes go at once. The mask has a bit in the first of them that is an ESC, if any is.
    while (index + 4 <= end) {
      const word = from.getInt32(index, true);
      const flipped = word ^ FOUR_ESCAPES;
      const mask = (flipped - 0x01010101) & ~flipped & 0x80808080;
      to.setInt32(length, word, true);
      const copied = mask === 0 ? 4 : (31 - Math.clz32(mask & -mask)) >> 3;
      index += copied;
      length += copied;
      if (mask !== 0) break;
    }
    if (index === end) break;
    if (bytes[index] !== ESC) output[length++] = bytes[index++];
    else if ((index = styleEnd(bytes, index)) === 0) return undefined;
  }
  return output.subarray(0, length);
}

/** How text and styles are written. */
export interface Markup {
  /** What stands before and after a run of text in `pen`. */
  tagsOf(pen: Pen): { open: string; close: string };
  /** What a printable ASCII character is written as. */
  escape(character: string): string;
}

/** A pen with its tags, and the state that each style leads to, in a tree by the bytes of that style. */
interface State {
  readonly pen: Pen;
  readonly open: Buffer;
  readonly close: Buffer;
  readonly steps: Step;
}

interface Step {
  readonly next: (Step | undefined)[];
  state: State | undefined;
}

/** Whether the character at `index`, which is no printable ASCII, needs more than copying. */
function isSpecial(bytes: Buffer, index: number): boolean {
  const byte = bytes[index];
  if (byte !== BIDI_LEAD) return byte < 0x80 || isC1(bytes, index);
  const rest = (bytes[index + 1] << 8) | bytes[index + 2];
  return (rest >= 0x80aa && rest <= 0x80ae) || (rest >= 0x81a6 && rest <= 0x81a9);
}

/** Whether the line at `start` may begin with a timestamp of a CI service. */
function mayHaveTimestamp(bytes: Buffer, start: number): boolean {
  return (
    bytes[start] === MARK_LEAD ||
    (bytes[start + 10] === LETTER_T &&
      bytes[start + 19] === FULL_STOP &&
      bytes[start + 26] >= ZERO &&
      bytes[start + 26] <= NINE)
  );
}

/** Writes whole lines in some markup, as the player and then a converter would. */
export class LineConverter {
  private readonly markup: Markup;
  /** By byte: what it is written as, where that is not itself. */
  private readonly escapes: (Buffer | undefined)[];
  /** By byte: whether it is printable ASCII that is copied as it is. */
  private readonly isCopied = new Uint8Array(256);
  private readonly states = new Map<string, State>();
  private stepCount = 0;
  private longestTags = 0;

  constructor(markup: Markup) {
    this.markup = markup;
    this.escapes = Array.from({ length: 256 }, (_, byte) => {
      const character = String.fromCharCode(byte);
      const written = /[ -~]/.test(character) ? markup.escape(character) : undefined;
      this.isCopied[byte] = Number(written === character);
      return written === undefined || written === character ? undefined : Buffer.from(written);
    });
  }

  /** The output for lines that start in `pen`, with the pen after them; or undefined if they have more than text and styles. */
  convert(bytes: Buffer, pen: Pen): { output: Buffer; pen: Pen } | undefined {
    if (!isUtf8(bytes) || mayHaveTimestamp(bytes, 0)) return undefined;
    const { escapes, isCopied } = this;
    let state = this.stateOf(pen);
    let output = Buffer.allocUnsafe(3 * bytes.length + 64);
    let length = 0;
    for (let index = 0; index < bytes.length; ) {
      let byte = bytes[index];
      if (byte === ESC) {
        const end = styleEnd(bytes, index);
        if (end === 0 || end - index > LONGEST_STYLE) return undefined;
        if (bytes[end - 1] === LETTER_M) state = this.follow(state, bytes, index, end);
        index = end;
        continue;
      }
      // There is always room to copy the rest and close a run. Only tags and escapes use that up.
      if (output.length - length < bytes.length - index + this.longestTags + 8)
        output = Buffer.concat([output], 2 * output.length + this.longestTags);
      if (byte === CARRIAGE_RETURN && bytes[index + 1] === LINE_FEED) byte = bytes[++index];
      if (byte === LINE_FEED) {
        output[length++] = byte;
        if (++index < bytes.length && mayHaveTimestamp(bytes, index)) return undefined;
        continue;
      }
      length = append(output, length, state.open);
      for (; ; byte = bytes[++index]) {
        if (isCopied[byte] === 1) {
          output[length++] = byte;
        } else if (byte === ESC && bytes[index + 1] === BRACKET && bytes[index + 2] === LETTER_K) {
          index += 2;
        } else if (byte === ESC || byte === LINE_FEED || (byte === CARRIAGE_RETURN && bytes[index + 1] === LINE_FEED)) {
          break;
        } else if (escapes[byte]) {
          if (output.length - length < bytes.length - index + this.longestTags + 8)
            output = Buffer.concat([output], 2 * output.length);
          length = append(output, length, escapes[byte] as Buffer);
        } else if (isSpecial(bytes, index)) {
          return undefined;
        } else {
          output[length++] = byte;
        }
      }
      length = append(output, length, state.close);
    }
    return { output: output.subarray(0, length), pen: state.pen };
  }

  /** The state after the style from `start` to `end`. */
  private follow(state: State, bytes: Buffer, start: number, end: number): State {
    let step = state.steps;
    for (let index = start + 2; index < end - 1; index++)
      step = step.next[bytes[index] - ZERO] ??= { next: [], state: undefined };
    if (step.state) return step.state;
    // Starting over keeps the memory flat, however many colours pass.
    if (++this.stepCount % MOST_STEPS === 0) this.states.clear();
    return (step.state = this.stateOf(effectOf(bytes.toString('latin1', start, end))?.applyTo(state.pen) as Pen));
  }

  private stateOf(pen: Pen): State {
    const key = openPen(pen, TRUECOLOR);
    let state = this.states.get(key);
    if (!state) {
      const { open, close } = this.markup.tagsOf(pen);
      state = { pen, open: Buffer.from(open), close: Buffer.from(close), steps: { next: [], state: undefined } };
      this.longestTags = Math.max(this.longestTags, state.open.length + state.close.length);
      this.states.set(key, state);
    }
    return state;
  }
}

/** Copies a few bytes, for which a loop is quicker than a call, and gives the new length. */
function append(output: Buffer, length: number, bytes: Buffer): number {
  for (let index = 0; index < bytes.length; index++) output[length + index] = bytes[index];
  return length + bytes.length;
}
