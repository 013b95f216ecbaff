/** The limits of blocks. They are far above real use, and turn a crash or a hang into an error that names its cause. */

/** How deep blocks may stand inside each other, which is well within the call stack. */
export const DEEPEST_BLOCK = 256;
/** The most columns that all lines of a block may take together, which is well within the longest string. */
const LARGEST_AREA = 100_000_000;

/** Throws if blocks stand more than `DEEPEST_BLOCK` deep. */
export function checkDepth(depth: number): void {
  if (depth > DEEPEST_BLOCK) throw new RangeError(`Blocks cannot nest more than ${DEEPEST_BLOCK} levels deep`);
}

/** Throws if the block called `name` would take more than `LARGEST_AREA`. */
export function checkArea(name: string, area: number): void {
  if (area > LARGEST_AREA)
    throw new RangeError(`The ${name} is too large to draw: its lines would have more than 100,000,000 characters`);
}
