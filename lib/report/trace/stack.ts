/** Takes the text of an error's stack apart. */
import { filePath } from '../location';

/** One frame of a stack trace. */
export interface StackFrame {
  /** The function, as V8 names it, such as `async load`. It is missing for one with no name. */
  readonly name: string | undefined;
  /** A path, or a name such as `node:fs` or `<anonymous>`. */
  readonly file: string;
  /** From 1. It is missing for a built-in function. */
  readonly line: number | undefined;
  /** From 1. It is missing for a built-in function. */
  readonly column: number | undefined;
}

/** The line of source that Node quotes above an error, with carets below it. */
export interface Quote {
  readonly file: string;
  readonly line: number;
  readonly text: string;
  /** Where the carets start, from 1, and how many there are. */
  readonly column: number;
  readonly length: number;
}

/** All that a stack says. */
export interface Stack {
  readonly quote: Quote | undefined;
  /** The name and message that the error had when it was made. */
  readonly header: string;
  /** Runs of frames, and the text between them, such as a cause that was appended. */
  readonly sections: readonly (readonly StackFrame[] | string)[];
  /**
   * Whether the first run of frames follows the message, whose own text may look like frames. Otherwise nobody can
   * tell where the message ends, and no file that they name may be read.
   */
  readonly hasRealFrames: boolean;
}

const FRAME = /^ {4}at (.{1,2000})$/;
const FRAME_START = /\n {4}at /;
/** A place, the source there, carets, and as a rule a blank line. Type stripping quotes some lines around the carets too. */
const QUOTE =
  /^(.+):(\d+)\n(?:(?:.*\n){0,4}?(.*)\n([ \t]*)(\^+)\n(?:(?:.*\n){0,20}?\n(?=\w*Error\b)|\n?)|(.*)\n(?:[ \t]*\n)?\n)/;
/** The bracket before a location. A name and a path may both have brackets, so how a location starts is tried first. */
const LOCATION_START = / \((?=[\\/]|[a-z][\w+.-]*:|eval at )/i;

function parseFrame(text: string): StackFrame {
  const bracket = text.endsWith(')') ? (LOCATION_START.exec(text)?.index ?? text.indexOf(' (')) : -1;
  const name = bracket < 0 ? /^async(?= )/.exec(text)?.[0] : text.slice(0, bracket);
  const place = bracket < 0 ? text.slice(name ? name.length + 1 : 0) : text.slice(bracket + 2, -1);
  // The code of an `eval` has no file, so it counts as at the place of the call.
  const location = /^(?:eval at \S+ \()+(.*?:\d+:\d+)\)/.exec(place)?.[1] ?? place;
  const [, file = location, line, column] = /^(.*?):(\d+)(?::(\d+))?$/.exec(location) ?? [];
  return {
    name,
    file: filePath(file),
    line: line ? Number(line) : undefined,
    column: column ? Number(column) : undefined,
  };
}

/** The quote that `text` starts with, and the text after it. */
export function splitQuote(text: string): [quote: Quote | undefined, rest: string] {
  const match = QUOTE.exec(text);
  // A header such as "Error: see a.js:3" has a colon and a space, which no path has.
  if (!match || match[1].includes(': ')) return [undefined, text];
  const [whole, file, line, source, indent = '', carets = '', unmarked] = match;
  const quote = {
    file: filePath(file),
    line: Number(line),
    text: source ?? unmarked,
    column: indent.length + 1,
    length: carets.length,
  };
  return [quote, text.slice(whole.length)];
}

/** Reads the stack of an error whose message is `message`. */
export function parseStack(whole: string, message: string): Stack {
  const [quote, stack] = splitQuote(whole);
  const at = message === '' ? -1 : stack.indexOf(`: ${message}`);
  const messageEnd = at >= 0 ? at + message.length + 2 : 0;
  const gap = stack.slice(messageEnd).search(FRAME_START);
  const headerEnd = at >= 0 ? messageEnd : gap < 0 ? stack.length : gap;
  const header = stack.slice(0, headerEnd);

  const sections: (StackFrame[] | string)[] = [];
  for (const line of stack.slice(headerEnd).split('\n')) {
    const [frame, last] = [FRAME.exec(line), sections.at(-1)];
    if (frame && Array.isArray(last)) last.push(parseFrame(frame[1]));
    else if (frame) sections.push([parseFrame(frame[1])]);
    else if (line.trim() !== '') sections.push(line);
  }
  // Node's own errors may end their message in a line break that the stack has twice.
  const followsMessage = at >= 0 && stack.slice(messageEnd, messageEnd + gap).trim() === '';
  return { quote, header, sections, hasRealFrames: message === '' ? !header.includes(': ') : followsMessage };
}
