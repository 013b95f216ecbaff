/** Has one stream lower every string that is written to it. */

import { adapt } from '../escapes/adapt';
import { hasLink } from '../escapes/links';
import { LONGEST_HELD } from '../escapes/scanner';
import { intercept } from '../host/intercept';
import { defaultEncodingOf, isExiting } from '../host/internals';
import { isUtf8 } from '../host/writable';
import { NO_COLOR, TRUECOLOR } from '../sgr/level';
import { knownLevel } from '../target/levels';
import { type BasicTarget, canvasOf } from '../text/canvas';
import { isStyled } from '../text/mark';
import type { Renderer } from '../text/renderer';

type WriteArguments = [chunk: unknown, encoding?: unknown, callback?: unknown];
/** Gives what a stream is to be given in place of `chunk`. */
type Adapter = (chunk: unknown, encoding: unknown, isLast: boolean) => unknown;

/** The start of any sequence but a whole style. */
const OTHER_THAN_STYLE = /\x1b(?!\[[\d;]*m)/;
/** The start of any sequence but a style of one parameter, which every stream with colour shows. */
const OTHER_THAN_BASIC = /\x1b(?!\[\d*m)/;
const WHOLE_STYLES = /\x1b\[[\d;]*m/g;
/** The start of a style or a link, at the end of a text. */
const OPEN_END = /\x1b(?:\[[\d:;]*|\](?:8(?:;[^\x07\n\r\x18\x1a\x1b\x90-\x9f]*\x1b?)?)?)?$/;

/** `text` for `stream`, if it has only the usual styles, each of them whole. That spares most writes the scanner. */
function quicklyLowered(text: string, stream: object): string | undefined {
  if (!text.includes('\x1b')) return text;
  const level = knownLevel(stream);
  if ((level === NO_COLOR || level === TRUECOLOR ? OTHER_THAN_STYLE : OTHER_THAN_BASIC).test(text)) return undefined;
  return level === NO_COLOR ? text.replace(WHOLE_STYLES, '') : text;
}

/** Where the sequence starts that the next write may turn into a style or a link. */
function openEndOf(text: string): number {
  const start = text.endsWith('\n') ? -1 : text.search(OPEN_END);
  return start < 0 || text.length - start > LONGEST_HELD || isExiting() ? text.length : start;
}

/** The adapter of each stream, since one stream's `write` may be called on another. */
const adapters = new WeakMap<object, Adapter>();

/** Starts to adapt `stream`, and returns the function that ends that. */
export function adaptStream(stream: object, renderer: Renderer): () => void {
  const target = (): BasicTarget => renderer.targetOf(stream, knownLevel(stream));
  const { write: rawWrite } = stream as NodeJS.WritableStream;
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
    if (text !== '') rawWrite.call(stream, text, 'utf8');
  }

  adapters.set(stream, (chunk, encoding, isLast) => {
    if (typeof chunk !== 'string' || !isUtf8((typeof encoding === 'string' && encoding) || defaultEncodingOf(stream))) {
      flush();
      return isStyled(chunk) ? renderer.draw(chunk, canvasOf(target())) : chunk;
    }
    const quick = held === '' ? quicklyLowered(chunk, stream) : undefined;
    if (quick !== undefined) return quick;
    const text = held + chunk;
    const end = isLast ? text.length : openEndOf(text);
    hold(text.slice(end));
    return adapt(text.slice(0, end), knownLevel(stream), hasLink(text) && target().links, false);
  });

  const undo = ['write', 'end'].map((method) =>
    intercept<WriteArguments>(stream, method, function (call, chunk, ...rest) {
      const adapter = adapters.get(this);
      return call(adapter ? adapter(chunk, rest[0], method === 'end') : chunk, ...rest);
    }),
  );
  return () => {
    flush();
    adapters.delete(stream);
    for (const step of undo) step();
  };
}
