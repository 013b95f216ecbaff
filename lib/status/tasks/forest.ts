import { type Placed, type TaskNode, walk } from './node';

/** A task in a frame, with the rows of output under it. */
export interface Shown extends Placed {
  output: string[];
}

const isEssential = (node: TaskNode): boolean => node.state === 'running' || node.holdsFailure;

/** Cuts the longest of the outputs at their tops, until all fit in `room` rows. */
function shareOutput(shown: readonly Shown[], room: number): void {
  for (const entry of shown) entry.output = (entry.node.state === 'running' && entry.node.log?.lastRows(room)) || [];
  const rowsUnder = (cap: number): number => shown.reduce((sum, { output }) => sum + Math.min(cap, output.length), 0);
  let cap = room;
  while (rowsUnder(cap) > room) cap--;
  for (const entry of shown) entry.output = entry.output.slice(Math.max(0, entry.output.length - cap));
}

/** The trees whose top tasks are running. It counts their rows as they change, so a frame need not visit them all. */
export class Forest {
  readonly roots = new Set<TaskNode>();
  /** The tasks that run or hold a failure, which are the last to give way; and the others. */
  private essential = 0;
  private finished = 0;
  private pending = 0;

  /** How many rows it needs at the least. */
  get count(): number {
    return Math.max(this.essential, Math.min(1, this.roots.size));
  }

  noteAdded(node: TaskNode): void {
    if (!node.parent) this.roots.add(node);
    this.pending++;
  }

  noteStart(): void {
    this.pending--;
    this.essential++;
  }

  /** Whether a frame with these tasks has every step. */
  isWhole(shown: readonly Shown[]): boolean {
    return shown.length === this.essential + this.finished + this.pending;
  }

  /** Call it for steps before their parent. */
  noteEnd(node: TaskNode): void {
    for (let above: TaskNode | undefined = node; above && node.state === 'failed'; above = above.parent)
      above.holdsFailure = true;
    if (!node.holdsFailure) {
      this.essential--;
      this.finished++;
    }
    if (!this.roots.delete(node)) return;
    for (const placed of walk(node)) this[placed.node.holdsFailure ? 'essential' : 'finished']--;
  }

  /** What fits in `limit` rows. Output gives way first, then finished steps from the top, then the last pending tasks, and then the last running ones. */
  select(limit: number): Shown[] {
    const shown: Shown[] = [];
    let excess = this.essential + this.finished + this.pending - limit;
    let roomForPending = limit - this.essential;
    const hasSpareRows = excess < 0;
    for (const root of this.roots) {
      /** The depth of the finished step that was dropped last, whose own steps go with it. */
      let droppedAt = Infinity;
      for (const { node, depth } of walk(root)) {
        if (shown.length >= limit) return shown;
        const givesWay = node.state === 'pending' ? roomForPending-- <= 0 : excess > 0 && !isEssential(node);
        if (depth <= droppedAt) droppedAt = givesWay ? depth : Infinity;
        if (droppedAt === Infinity) shown.push({ node, depth, output: [] });
        else excess--;
      }
    }
    if (hasSpareRows) shareOutput(shown, limit - shown.length);
    return shown;
  }

  /** The top task that has run longest. */
  get oldest(): TaskNode | undefined {
    for (const root of this.roots) if (root.state === 'running') return root;
    return undefined;
  }

  /** The running tasks that have no running step. */
  *leaves(): Generator<TaskNode> {
    const isRunning = (node: TaskNode): boolean => node.state === 'running';
    for (const root of this.roots) {
      for (const { node } of walk(root, isRunning)) if (isRunning(node) && !node.children.some(isRunning)) yield node;
    }
  }
}
