import { roleStyle } from '../core/sgr/roles';
import { COMMAND_BRACKET, mayCommand } from '../core/target/ci';
import { surroundingsOfTarget } from '../core/target/surroundings';
import { CANVASES, type Canvas } from '../core/text/canvas';
import { styleOn } from '../core/text/render';
import { deferred, type Styled } from '../core/text/styled';
import { checkKeys, mismatch } from '../kernel/base/errors';

/** The options of `json`. */
export interface JsonOptions {
  /** The spaces for each level, or the indent itself, such as a tab. With 0 all is on one line. The default is 2. */
  indent?: number | string | undefined;
}

/** What `JSON.stringify` leaves as it is, and a terminal or a viewer would act on. */
const CONTROLS = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
/** The start of a string, or a whole number or constant. */
const TOKEN = /"|[^\s",[\]{}:]+/g;

/** A string that is added to is a tree until it is read. Reading it in pieces keeps millions of nodes from piling up. */
const PIECE_LENGTH = 16_384;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The index after the string that starts at `start`. A pattern would overflow the stack on one with many escapes. */
function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (text[index] !== '"') index += text[index] === '\\' ? 2 : 1;
  return index + 1;
}

function paint(text: string, canvas: Canvas): string {
  const [key, string, constant] = (['property', 'string', 'number'] as const).map((role) => {
    const style = styleOn(canvas, roleStyle(role));
    return { open: style.open(canvas.level), close: style.close };
  });
  const pieces: string[] = [];
  let drawn = '';
  let copied = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const isString = match[0] === '"';
    const end = (TOKEN.lastIndex = isString ? endOfString(text, match.index) : TOKEN.lastIndex);
    const { open, close } = !isString ? constant : text[end] === ':' ? key : string;
    drawn += text.slice(copied, match.index) + open + text.slice(match.index, end) + close;
    copied = end;
    if (drawn.length < PIECE_LENGTH) continue;
    pieces.push(drawn.toWellFormed());
    drawn = '';
  }
  return pieces.join('') + drawn + text.slice(copied);
}

/**
 * Returns the text of `JSON.stringify` in colour. It never wraps, so in a pipe it always parses to the same data.
 * It throws where `JSON.stringify` does, and for a value that has no JSON, such as `undefined`.
 * @example
 * require('ttytint')();
 * const { json } = require('ttytint/highlight');
 * console.log(json({ name: 'api', ports: [80, 443] }));
 */
export function json(value: unknown, options: JsonOptions = {}): Styled {
  const { indent = 2 } = checkKeys('json', options, ['indent']);
  if (typeof indent !== 'number' && (typeof indent !== 'string' || /[^ \t]/.test(indent)))
    throw new TypeError(mismatch('indent', 'a number, or a string of spaces and tabs', indent));
  const written = JSON.stringify(value, null, indent)?.replace(CONTROLS, escaped);
  if (written === undefined) throw new TypeError(mismatch('value', 'something that JSON can hold', value));
  return deferred((_show, level, canvas = CANVASES[level]) => {
    const mayBeObeyed = mayCommand(written, surroundingsOfTarget(canvas.target).env);
    const text = mayBeObeyed ? written.replace(COMMAND_BRACKET, '$1\\u005b') : written;
    return level === 0 ? text : paint(text, canvas);
  }, true);
}
