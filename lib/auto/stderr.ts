import { FULL } from '../console/edition';
import { startAuto } from '../kernel/auto/standard-streams';
import { afterSnapshot } from '../kernel/host/process';

/**
 * Calls `init`, has strings carry their styles at the level of stdout, and has stderr take out what it cannot show.
 * stdout is left alone. Importing this entry does that too, so call it only after `restore()`, or in a `main` that a
 * test runs.
 * @example
 * require('ttytint/auto/stderr');
 * const { ansi } = require('ttytint');
 * console.error(`cannot open ${ansi('config.json').red}`);
 */
export function auto(): void {
  startAuto(FULL, true);
}

auto();
afterSnapshot(auto);
