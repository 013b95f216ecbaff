/** Has one stream lower every string that is written to it. */
import { adapt } from '../core/escapes/adapt';
import { hasLink } from '../core/escapes/links';
import { LONGEST_HELD } from '../core/escapes/scanner';
import { intercept } from '../core/host/intercept';
import { isExiting } from '../core/host/internals';
import { isUtf8, type Writable } from '../core/host/writable';
import { NO_COLOR, TRUECOLOR } from '../core/sgr/level';
import { knownLevel } from '../core/target/levels';
import { canvasFor } from '../core/text/canvas';
import { isStyled } from '../core/text/mark';
import { draw } from '../core/text/render';

type WriteArguments = [chunk: unknown, encoding?: unknown, callback?: unknown];

/** The start of any sequence but a whole style. */
const OTHER_THAN_STYLE = /\x1b(?!\[[\d;]*m)|[\x9b\x9d]/;
/** The start of any sequence but a style of one parameter, which every stream with colour shows. */
const OTHER_THAN_BASIC = /\x1b(?!\[\d*m)|[\x9b\x9d]/;
const WHOLE_STYLES = /\x1b\[[\d;]*m/g;
/** The start of a style or a link, at the end of a text. */
const OPEN_END = /(?:\x1b|(?:\x1b\[|\x9b)[\d:;]*|(?:\x1b\]|\x9d)(?:8(?:;[^\x07\n\r\x18\x1a\x1b\x90-\x9f]*\x1b?)?)?)$/;

/** `text` for `stream`, if it has only the usual styles, each of them whole. That spares most writes the scanner. */
function quicklyLowered(text: string, stream: object): string | undefined {
  const level = knownLevel(stream);
  if ((level === NO_COLOR || level === TRUECOLOR ? OTHER_THAN_STYLE : OTHER_THAN_BASIC).test(text)) return undefined;
  return level === NO_COLOR && text.includes('\x1b') ? text.replace(WHOLE_STYLES, '') : text;
}

function lowered(text: string, stream: object): string {
  return adapt(text, knownLevel(stream), hasLink(text) && canvasFor(stream).target.links);
}

/** Where the sequence starts that the next write may turn into a style or a link. */
function openEndOf(text: string): number {
  const start = text.endsWith('\n') ? -1 : text.search(OPEN_END);
  return start < 0 || text.length - start > LONGEST_HELD || isExiting() ? text.length : start;
}

/** Starts to adapt `stream`, and returns the function that ends that. */
export function adaptStream(stream: object): () => void {
  const { write: rawWrite } = stream as Writable;
  /** An unfinished sequence from the last write. */
  let held = '';

  function hold(text: string): void {
    if (held !== '') process.off('exit', flush);
    if (text !== '') process.on('exit', flush);
    held = text;
  }

  function flush(): void {
    const text = held;
    hold('');
    if (text !== '') rawWrite.call(stream, text);
  }

  function adapted(chunk: unknown, encoding: unknown, isLast: boolean): unknown {
    if (typeof chunk !== 'string' || (typeof encoding === 'string' && !isUtf8(encoding))) {
      flush();
      return isStyled(chunk) ? draw(chunk, canvasFor(stream)) : chunk;
    }
    const quick = held === '' ? quicklyLowered(chunk, stream) : undefined;
    if (quick !== undefined) return quick;
    const text = held + chunk;
    const end = isLast ? text.length : openEndOf(text);
    hold(text.slice(end));
    return lowered(text.slice(0, end), stream);
  }

  const undo = ['write', 'end'].map((method) =>
    intercept<WriteArguments>(stream, method, (call, chunk, ...rest) =>
      call(adapted(chunk, rest[0], method === 'end'), ...rest),
    ),
  );
  return () => {
    flush();
    for (const step of undo) step();
  };
}
