import type { Container, Content, Part, Section } from './part-types';

/** The parts of a text or of one cell as they are read, with the containers that are open. */
export class Outline {
  readonly parts: Part[] = [];
  /** Outermost first. Each change makes a new array, since parts keep theirs. */
  containers: readonly Container[] = [];
  /** Those of the last part that shows anything. */
  private shown: readonly Container[] = [];

  /** How many of the open containers have had a part. */
  get continued(): number {
    const { containers, shown } = this;
    let count = 0;
    while (count < containers.length && containers[count] === shown[count]) count++;
    return count;
  }

  open(container: Container): void {
    this.containers = [...this.containers, container];
  }

  /** Closes all containers but the first `depth`. */
  closeTo(depth: number): void {
    this.containers = this.containers.slice(0, depth);
  }

  add(content: Content, endLine: number, hasGap: boolean, section: Section): void {
    const { containers, continued } = this;
    this.parts.push({ content, endLine, containers, continued, hasGap, section });
    // A definition shows nothing as a rule, so it leaves the marker of its container to the next part.
    if (content.kind !== 'definition') this.shown = containers;
  }
}
