/** A block is whole lines, so what stands before or after it in a message goes on a line of its own. */
import { strip } from '../escapes/strip';
import { type Deferred, isComposite, isParts, type Span, spanOf } from './span';

const START = '\ufdd1\ufdd2';
const END = '\ufdd1\ufdd3';
/** The space that parts two arguments gives way to the line break. */
const EDGE = new RegExp(` ?${START}|${END} ?`);

function hasBlockAt(edge: 'find' | 'findLast', outermost: Span): boolean {
  for (let span: Span | undefined = outermost; span; ) {
    const { content }: Span = span;
    if (isParts(content)) span = spanOf(content.items[edge]((item) => item !== ''));
    else if (isComposite(content)) return (content as Deferred).isBlock;
    else span = spanOf(content);
  }
  return false;
}

/** Whether `span` starts or ends with a block. */
export function touchesBlock(span: Span): boolean {
  return hasBlockAt('find', span) || hasBlockAt('findLast', span);
}

/** `drawn` with a mark at each end where `span` has a block. */
export function markEdges(span: Span, drawn: string): string {
  return (hasBlockAt('find', span) ? START : '') + drawn + (hasBlockAt('findLast', span) ? END : '');
}

/** Puts `lineBreak` at each mark where a line would otherwise go on. */
export function breakAtEdges(marked: string, lineBreak: string, startsMidLine: boolean): string {
  let isMidLine = startsMidLine;
  let text = '';
  for (const [index, piece] of marked.split(EDGE).entries()) {
    const plain = strip(piece);
    text += index > 0 && isMidLine && /^[^\r\n]/.test(plain) ? lineBreak + piece : piece;
    if (plain !== '') isMidLine = !plain.endsWith('\n');
  }
  return text;
}
