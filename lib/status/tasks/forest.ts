import { isOpen, type Placed, type Rank, type TaskNode, walk } from './node';

/** A task in a frame, with the rows of output under it. */
export interface Shown extends Placed {
  output: string[];
}

/** The tasks of a frame, and how many others its last row has to count. */
export interface Selection {
  readonly shown: Shown[];
  readonly others: number;
}

function rankOf(node: TaskNode): Rank {
  const { parent, state } = node;
  if (state === 'running' || node.holdsFailure) return 'essential';
  if (node.line === 'hidden' || parent?.rank === 'hidden') return 'hidden';
  if (state === 'pending') return 'pending';
  if (!parent || isOpen(parent)) return 'finished';
  return parent.rank === 'folded' || (parent.folds && parent.wentWell) ? 'folded' : 'inner';
}

const isUnfolded = ({ children, holdsFailure }: TaskNode): boolean => holdsFailure || children[0]?.rank !== 'folded';

/** Shares `room` rows among the outputs of running tasks. The longest outputs lose their oldest rows first. */
function shareOutput(shown: readonly Shown[], room: number): void {
  for (const entry of shown) entry.output = (entry.node.state === 'running' && entry.node.log?.lastRows(room)) || [];
  const rowsUnder = (cap: number): number => shown.reduce((sum, { output }) => sum + Math.min(cap, output.length), 0);
  let cap = room;
  while (rowsUnder(cap) > room) cap--;
  for (const entry of shown) entry.output = entry.output.slice(Math.max(0, entry.output.length - cap));
}

/** The trees whose top tasks are open. It counts their rows as they change, so a frame need not visit them all. */
export class Forest {
  readonly roots = new Set<TaskNode>();
  private readonly counts: Record<Rank, number> = {
    essential: 0,
    pending: 0,
    finished: 0,
    inner: 0,
    folded: 0,
    hidden: 0,
  };

  /** How many rows it has. */
  get size(): number {
    const { essential, pending, finished, inner } = this.counts;
    return essential + pending + finished + inner;
  }

  /** How many rows it needs at the least: the essential ones, and one that counts the rest. */
  get count(): number {
    return Math.min(this.size, this.counts.essential + 1);
  }

  private setRank(node: TaskNode, rank: Rank | undefined): void {
    if (node.rank) this.counts[node.rank]--;
    if (rank) this.counts[rank]++;
    node.rank = rank;
  }

  /** Notes a task that has been added, or whose state has changed. */
  note(node: TaskNode): void {
    if (!node.parent) this.roots.add(node);
    this.setRank(node, rankOf(node));
  }

  /** Gives rows to a hidden task that has started, and to its steps. */
  reveal(node: TaskNode): void {
    node.line = 'due';
    for (const placed of walk(node)) this.note(placed.node);
  }

  /** Notes a task that has ended. Call it for steps before their parent. */
  noteEnd(node: TaskNode): void {
    if (node.state === 'failed') this.noteFailures(node);
    if (!node.parent) {
      this.remove(node);
      return;
    }
    const reachesSteps = (task: TaskNode): boolean => task === node || (task.rank === 'folded' && isUnfolded(task));
    for (const placed of walk(node, reachesSteps)) this.note(placed.node);
  }

  /** Updates `holdsFailure` of `node` and of the tasks above it. */
  noteFailures(node: TaskNode | undefined): void {
    for (let task = node; task; task = task.parent) {
      const holdsFailure = task.state === 'failed' || task.children.some((step) => step.holdsFailure);
      if (holdsFailure === task.holdsFailure) return;
      task.holdsFailure = holdsFailure;
      this.note(task);
    }
  }

  /** Takes a task and its steps out of the rows. */
  remove(node: TaskNode): void {
    this.roots.delete(node);
    for (const placed of walk(node)) this.setRank(placed.node, undefined);
  }

  /**
   * What fits in `limit` rows. Output gives way first, then the steps of finished steps, and then finished steps, each
   * from the top. After those go the last pending tasks, and then the last running ones.
   */
  select(limit: number): Selection {
    const { size, counts } = this;
    // With fewer rows than `count`, the region adds its own row that counts the rest.
    const hasCount = size > limit && limit >= this.count;
    const room = hasCount ? limit - 1 : limit;
    const excess = size - room;
    const toDrop = { inner: excess, finished: excess - counts.inner };
    let roomForPending = room - counts.essential;
    const givesWay = ({ rank }: TaskNode): boolean => {
      if (rank === 'pending') return roomForPending-- <= 0;
      return rank === 'inner' || rank === 'finished' ? toDrop[rank]-- > 0 : rank !== 'essential';
    };
    const shown: Shown[] = [];
    for (const root of this.roots) {
      if (shown.length >= room) break;
      /** The depth of the task that was dropped last, whose own steps go with it. */
      let droppedAt = Infinity;
      for (const { node, depth } of walk(root, isUnfolded)) {
        if (shown.length >= room) break;
        const isDropped = givesWay(node);
        if (depth <= droppedAt) droppedAt = isDropped ? depth : Infinity;
        if (droppedAt === Infinity) shown.push({ node, depth, output: [] });
      }
    }
    if (excess < 0) shareOutput(shown, limit - shown.length);
    return { shown, others: hasCount ? size - shown.length : 0 };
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
