/** Prints Markdown as it arrives: finished parts for good, and the tail as live rows below them. */

import { attempt } from '../../core/base/attempt';
import type { Cancel } from '../../core/host/clock';
import { processOf } from '../../core/live/lifetime';
import { signalWatch, type TextHolder } from '../../core/output/signals';
import type { Display, StatusOptions } from '../../status/display';
import { View } from '../../status/view';
import { Painter } from '../draw/painter';
import { checkSize } from '../parse/source';
import { Feed } from './feed';

/**
 * A tail up to this size is parsed again for each piece. A longer one, such as a big table, waits until it has grown
 * by a share or some time has passed, so that the work stays in proportion to the text.
 */
const SHORT_TAIL = 4096;
const GROWTH = 1.25;

/** The way from pieces of Markdown to a stream. */
export class MarkdownPrinter {
  private readonly view: View;
  private readonly painter = new Painter(true);
  private feed = new Feed(this.painter);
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

  constructor(options: StatusOptions, takeWaiting = (): string => '') {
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
    else this.cancel ??= this.display.clock.redrawAfter(this.display.frequency, () => this.updateLater());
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
      text = this.take(feed, true);
    } finally {
      this.view.finish(text);
    }
  };

  private take(feed: Feed, isEnd: boolean): string {
    const lines = feed.take(() => this.view.canvas(), isEnd);
    return lines.length === 0 ? '' : this.display.defuse(lines.map(({ text }) => `${text}\n`).join(''));
  }

  private update(): void {
    const { feed } = this;
    this.cancelTimer();
    const finished = this.take(feed, false);
    this.parsedSize = feed.size;
    this.view.show((canvas) => attempt(() => feed.preview(canvas)) ?? [], finished);
  }

  /** A part that is too large to draw fails again at the next piece or at the end, where the program can hear of it. */
  private updateLater(): void {
    attempt(() => this.update());
  }

  private cancelTimer(): void {
    this.cancel?.();
    this.cancel = undefined;
  }

  private open(): void {
    // Before the region's listener, which would leave the tail's rows as they are.
    if (!this.isOpen) processOf(this.display.stream)?.prependListener('exit', this.end);
    if (!this.isOpen && this.display.hearsSignals) signalWatch().add(this.holder, true);
    this.isOpen = true;
  }

  private close(): void {
    this.cancelTimer();
    process.off('exit', this.end);
    signalWatch().delete(this.holder);
    this.isOpen = false;
    this.parsedSize = 0;
  }
}
