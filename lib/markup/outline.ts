import { EVERY_SGR, groupsEndedBy, offCode } from '../kernel/sgr/codes';
import { NO_PEN, type Pen, withoutGroups } from '../kernel/sgr/pen';
import { Style } from '../kernel/sgr/style';
import { DEEPEST_NESTING, nestingError } from '../kernel/text/span';
import { type Element, type Look, NO_LOOK, type Node } from './tree';

/** An element that is still open. */
export interface Frame extends Element {
  readonly tag: string;
  readonly isPair: boolean;
  /** Where its tag stands in the source. */
  readonly position: number;
}

/** Builds the tree as tags open and close. Pairs may overlap each other, but end with their block. */
export class Outline {
  private readonly root: Element = { look: NO_LOOK, children: [] };
  private readonly open: Frame[] = [];

  /** An element that holds everything needs no root around it. */
  tree(): Element {
    const { children } = this.root;
    return children.length === 1 && typeof children[0] === 'object' ? children[0] : this.root;
  }

  add(nodes: readonly Node[]): void {
    const { children } = this.open.at(-1) ?? this.root;
    for (const node of nodes) children.push(node);
  }

  start(tag: string, look: Look, isPair: boolean, position: number): void {
    if (this.open.length >= DEEPEST_NESTING) throw nestingError();
    const frame = { tag, look, isPair, position, children: [] };
    this.add([frame]);
    this.open.push(frame);
  }

  innermostBlock(): Frame | undefined {
    return this.open.findLast((frame) => !frame.isPair);
  }

  endBlock(): void {
    this.open.length = this.firstPair() - 1;
  }

  /** Ends the innermost pair with this tag, or with any for an empty one. Tells whether there was one. */
  endPair(tag: string): boolean {
    const index = this.open.findLastIndex((frame) => !frame.isPair || frame.tag === tag || tag === '');
    if (!this.open[index]?.isPair) return false;
    for (const frame of this.open.splice(index).slice(1)) this.restart(frame, frame.look);
    return true;
  }

  /** Takes `groups` out of every open pair. */
  endGroups(groups: number): void {
    const first = this.firstPair();
    const index = this.open.findIndex((frame, at) => at >= first && frame.look.style.groups & groups);
    if (index < 0) return;
    for (const frame of this.open.splice(index)) {
      const codes = withoutGroups(frame.look.style.codes, groups);
      if (codes.length > 0 && groups !== EVERY_SGR) this.restart(frame, { style: new Style(codes) });
    }
  }

  /** The style that turns `unwanted` off here, and keeps what else is open in its groups. */
  without(unwanted: Style): Style {
    let open: Pen = NO_PEN;
    for (const code of this.open.flatMap(({ look }) => look.style.codes)) {
      open = code.open === code.close ? withoutGroups(open, groupsEndedBy(code)) : [...open, code];
    }
    const kept = open.filter(
      (code) => code.group & unwanted.groups && !unwanted.codes.some((other) => other.open === code.open),
    );
    return new Style([...unwanted.codes.map(offCode), ...kept]);
  }

  private restart({ tag, position }: Frame, { style, isOnlyForColor }: Look): void {
    this.start(tag, { style, isOnlyForColor }, true, position);
  }

  private firstPair(): number {
    return this.open.findLastIndex((frame) => !frame.isPair) + 1;
  }
}
