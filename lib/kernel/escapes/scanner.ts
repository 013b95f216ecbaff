/**
 * The reader of ECMA-48 escape sequences. No sequence reaches past a line break or into the next
 * sequence, which keeps every scan linear and an unfinished sequence away from the lines after it.
 *
 * It also reads what programs write beyond the standard: any string that ends in BEL, the passthrough of tmux and
 * screen, `ESC k` titles, and the palette of the Linux console.
 */

const BEL = 0x07;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const CANCEL = 0x18;
const SUBSTITUTE = 0x1a;
/** The code of the escape character. */
export const ESC = 0x1b;
const BACKSLASH = 0x5c;

// Each C1 control has a seven-bit twin: ESC and the character 0x40 below it.
const C1_OFFSET = 0x40;
const DCS = 0x90;
const SOS = 0x98;
const CSI = 0x9b;
const ST = 0x9c;
const OSC = 0x9d;
const PM = 0x9e;
const APC = 0x9f;

/** `ESC k`, with which shells name a window of screen or tmux. Elsewhere it is a whole sequence. */
const TITLE = 0x6b + C1_OFFSET;

/** How far to look for a terminator that decides what a sequence is. */
const LOOKAHEAD = 4096;

/** The palette sequences of the Linux console, which start as an OSC and have no terminator. */
const LINUX_PALETTE = /R|P[\da-fA-F]{7}/y;

/** V8 runs through a whole text with this twice as fast as it searches one for the opposite. */
const WITHOUT_C1 = /^[^\x90-\x9f]*$/;
/** It is quicker again with one range, which settles most texts. */
const BELOW_C1 = /^[\0-\x8f]*$/;

function isIntroducer(unit: number): boolean {
  return unit === ESC || unit === CSI || startsString(unit);
}

function startsString(control: number): boolean {
  return control === OSC || control === DCS || control === APC || control === PM || control === SOS;
}

/**
 * Whether `text` has eight-bit controls. Ask once and hand the answer to `findSequence`, which is far quicker
 * without them.
 */
export function hasC1(text: string): boolean {
  return !BELOW_C1.test(text) && !WITHOUT_C1.test(text);
}

/** Where the next sequence starts, or -1. */
export function findSequence(text: string, from: number, withC1: boolean): number {
  if (!withC1) return from < text.length ? text.indexOf('\x1b', from) : -1;
  for (let index = from; index < text.length; index++) {
    if (isIntroducer(text.charCodeAt(index))) return index;
  }
  return -1;
}

/** Whether `text` has any escape sequence. */
export function hasSequence(text: string): boolean {
  return findSequence(text, 0, hasC1(text)) >= 0;
}

/** The index just past the sequence at `start`, negated if the sequence is unfinished. */
export function scanSequence(text: string, start: number): number {
  const first = text.charCodeAt(start);
  const control = first === ESC ? unitAt(text, start + 1) + C1_OFFSET : first;
  const body = first === ESC ? start + 2 : start + 1;
  return control === CSI ? scanParameters(text, body) : scanOther(text, start, control, body);
}

function scanParameters(text: string, from: number): number {
  let index = from;
  for (; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x40 && unit <= 0x7e) return index + 1;
    if (unit < 0x30 || unit > 0x3f) break;
  }
  return scanFinal(text, index, 0x40);
}

function scanOther(text: string, start: number, control: number, body: number): number {
  if (!startsString(control) && control !== TITLE) return scanFinal(text, start + 1, 0x30);
  const isC1 = text.charCodeAt(start) !== ESC;
  if (isC1 || control === TITLE || control === DCS) {
    const end = scanString(text, body, Math.min(text.length, body + LOOKAHEAD), control === OSC || control === TITLE);
    if (end > 0) return end;
    // Mis-decoded UTF-8 is full of C1 characters, so one that has no terminator starts no string.
    if (isC1 || control === TITLE) return -body;
  }
  if (control === OSC && unitAt(text, body) > 0x39) {
    LINUX_PALETTE.lastIndex = body;
    if (LINUX_PALETTE.test(text)) return LINUX_PALETTE.lastIndex;
  }
  // By the standard BEL ends no string, but programs end every kind with it, as Buildkite does an APC.
  return scanString(text, body, text.length, true);
}

/** The index just past the sequence at `start`, finished or not. */
export function sequenceEnd(text: string, start: number): number {
  return Math.abs(scanSequence(text, start));
}

/** Whether more text could still change the `end` that `scanSequence` gave for `start`. */
export function awaitsMore(text: string, start: number, end: number): boolean {
  const isC1 = startsString(text.charCodeAt(start));
  const body = isC1 ? start + 1 : start + 2;
  const control = unitAt(text, start + 1) + C1_OFFSET;
  // These were read as they were for want of a terminator, which may yet come.
  const isProvisional =
    isC1 || control === TITLE ? end < 0 : control === DCS && unitAt(text, Math.max(0, end - 1)) === BEL;
  if (isProvisional ? text.length - body > LOOKAHEAD : end > 0) return false;
  const stop = isProvisional ? -scanString(text, body, text.length, false) : -end;
  // A last ESC may be the first half of the terminator.
  return stop === text.length || (stop === text.length - 1 && text.charCodeAt(stop) === ESC);
}

/** The code unit at `index`, or 0 past the end. Really reading there would make V8 throw away the optimised code. */
function unitAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : 0;
}

/** Intermediate characters, then one final character. */
function scanFinal(text: string, from: number, lowestFinal: number): number {
  let index = from;
  while (unitAt(text, index) >= 0x20 && unitAt(text, index) <= 0x2f) index++;
  const final = unitAt(text, index);
  return final >= lowestFinal && final <= 0x7e ? index + 1 : -index;
}

function scanString(text: string, from: number, limit: number, endsAtBell: boolean): number {
  let index = from;
  for (; index < limit; index++) {
    const unit = text.charCodeAt(index);
    if (unit > ESC && (unit < DCS || unit > APC)) continue;
    if (unit === ST || (unit === BEL && endsAtBell)) return index + 1;
    if (unit === ESC && unitAt(text, index + 1) === BACKSLASH) return index + 2;
    if (unit === LINE_FEED || unit === CARRIAGE_RETURN || unit === CANCEL || unit === SUBSTITUTE) break;
    if (isIntroducer(unit)) break;
  }
  return -index;
}

/** The most of an unfinished sequence to hold back: far more than any style or link, and quick to scan again. */
export const LONGEST_HELD = 16384;
