/** Prints Markdown as it arrives: finished parts for good, and the tail as live rows below them. */

import type { Line } from '../../core/block/layout';
import type { Cancel } from '../../core/host/clock';
import type { TextHolder } from '../../core/output/signals';
import type { Canvas } from '../../core/text/canvas';
import type { Display } from '../../status/display';
import type { StatusOptions } from '../../status/options';
import { View } from '../../status/view';
import { readLook } from '../draw/page';
import { Painter } from '../draw/painter';
import type { LookOptions } from '../look-types';
import { checkSize } from '../parse/source';
import { Feed } from './feed';

/**
 * A tail up to this size is parsed again for each piece. A longer one, such as a big table, waits until it has grown
 * by a share or some time has passed, so that the work stays in proportion to the text.
 */
const SHORT_TAIL = 4096;
const GROWTH = 1.25;

/**
 * For drawing from a timer, where the program could not hear of a failure. A part that is too large fails again at the
 * next piece or at the end.
 */
function unlessTooLarge<Result>(draw: () => Result): Result | undefined {
  try {
    return draw();
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The way from pieces of Markdown to a stream. */
export class MarkdownPrinter {
  private readonly view: View;
  private readonly painter: Painter;
  private feed: Feed;
  /** The size of the tail when it was last parsed. */
  private parsedSize = 0;
  private cancel: Cancel | undefined;
  private isOpen = false;
  /** Gives the text that has arrived and has not been pushed yet. */
  private readonly takeWaiting: () => string;
  private readonly holder: TextHolder = {
    // A program that handles the signal goes on, and a tail that is on the screen is safe whatever it does next.
    flush: (isFatal) => (isFatal || !this.display.outlivesProcess) && this.end(),
  };

  constructor(options: StatusOptions & LookOptions, takeWaiting = (): string => '') {
    this.painter = new Painter(true, readLook(options));
    this.feed = new Feed(this.painter);
    this.view = new View('tail', options);
    this.takeWaiting = takeWaiting;
  }

  get display(): Display {
    return this.view.display;
  }

  push(piece: string): void {
    this.open();
    this.feed.push(piece);
    const { size } = this.feed;
    if (size <= SHORT_TAIL || size >= GROWTH * this.parsedSize || this.display.frequency === 0) this.update();
    else
      this.cancel ??= this.display.clock.redrawAfter(this.display.frequency, () => unlessTooLarge(() => this.update()));
    checkSize('One block of the Markdown text', this.feed.size);
  }

  /** Prints all that is left. What is pushed afterwards is a new text. */
  readonly end = (): void => {
    const { feed } = this;
    this.close();
    this.feed = new Feed(this.painter);
    feed.push(this.takeWaiting());
    let text = '';
    try {
      text = this.textOf(feed.take(() => this.view.canvas(), true));
    } finally {
      this.view.finish(text);
    }
  };

  private textOf(lines: readonly Line[]): string {
    return lines.length === 0 ? '' : this.display.defuse(lines.map(({ text }) => `${text}\n`).join(''));
  }

  private update(): void {
    const { feed } = this;
    this.cancelTimer();
    const canvas = (): Canvas => this.view.canvas();
    const finished = feed.take(canvas, false);
    // Rows that are live when the terminal narrows may not all be erased, so few are kept live.
    const settled = feed.hasGrown && this.display.isLive ? feed.takeSettledRows(canvas()) : [];
    this.parsedSize = feed.size;
    this.view.show((frame) => unlessTooLarge(() => feed.preview(frame)) ?? [], this.textOf(finished.concat(settled)));
  }

  private cancelTimer(): void {
    this.cancel?.();
    this.cancel = undefined;
  }

  private open(): void {
    this.display.ending.earlyAtExit.add(this.end);
    if (!this.isOpen) this.display.ending.signals.add(this.holder, true);
    this.isOpen = true;
  }

  private close(): void {
    this.cancelTimer();
    this.display.ending.earlyAtExit.delete(this.end);
    this.display.ending.signals.delete(this.holder);
    this.isOpen = false;
    this.parsedSize = 0;
  }
}
