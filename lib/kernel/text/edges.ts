/** A block is whole lines, so what stands before or after it in a message goes on a line of its own. */
import { strip } from '../escapes/strip';
import { type Deferred, isComposite, isParts, type Span, spanOf } from './span';

/** The first or last of `items` that is not the empty string. A template has one before and after its values. */
function itemAt(edge: 'start' | 'end', items: readonly unknown[]): unknown {
  const step = edge === 'start' ? 1 : -1;
  let index = edge === 'start' ? 0 : items.length - 1;
  while (items[index] === '') index += step;
  return items[index];
}

function hasBlockAt(edge: 'start' | 'end', outermost: Span): boolean {
  for (let span: Span | undefined = outermost; span; ) {
    const { content }: Span = span;
    if (isParts(content)) span = spanOf(itemAt(edge, content.items));
    else if (isComposite(content)) return (content as Deferred).isBlock;
    else span = spanOf(content);
  }
  return false;
}

/** Joins the drawn pieces of a message, with a line break wherever a line would run into a block or out of one. */
export class Message {
  /** All up to the last edge of a block, and all since. Only the second is searched, which keeps joining linear. */
  private settled = '';
  private open = '';
  private isMidLine: boolean;
  /** An edge has passed, and nothing that shows has come since. */
  private isAtEdge = false;
  private readonly lineBreak: () => string;

  constructor(lineBreak: () => string, startsMidLine: boolean) {
    this.lineBreak = lineBreak;
    this.isMidLine = startsMidLine;
  }

  get text(): string {
    return this.settled + this.open;
  }

  add(piece: string): void {
    if (this.isAtEdge) this.addAtEdge(this.open === '' && piece.startsWith(' ') ? piece.slice(1) : piece);
    else this.open += piece;
  }

  /** Adds the drawn text of `span`, which may start or end with a block. */
  addSpan(span: Span, drawn: string): void {
    const mayHoldBlock = typeof span.content === 'object';
    if (mayHoldBlock && hasBlockAt('start', span)) {
      // The space that parts two arguments gives way to the line break, here and after the block.
      if (this.open.endsWith(' ')) this.open = this.open.slice(0, -1);
      this.passEdge();
      this.addAtEdge(drawn);
    } else {
      this.add(drawn);
    }
    if (mayHoldBlock && hasBlockAt('end', span)) this.passEdge();
  }

  /** Replaces all the text so far, as with a styled form of it. */
  change(change: (text: string) => string): void {
    const text = change(this.text);
    [this.settled, this.open] = this.isAtEdge ? [text, ''] : ['', text];
  }

  private passEdge(): void {
    const plain = strip(this.open);
    if (plain !== '') this.isMidLine = !plain.endsWith('\n');
    this.settled += this.open;
    this.open = '';
    this.isAtEdge = true;
  }

  private addAtEdge(piece: string): void {
    const [first] = strip(piece);
    this.isAtEdge = first === undefined;
    this.open += this.isMidLine && first && first !== '\n' && first !== '\r' ? this.lineBreak() + piece : piece;
  }
}
