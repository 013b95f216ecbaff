import { startAuto } from '../auto/standard-streams';
import { BASIC } from '../console/edition';
import { afterSnapshot } from '../host/process';

/**
 * Calls `init`, has strings carry their styles at the level of stdout, and has stderr take out what it cannot show.
 * stdout is left alone. Importing this entry does that too, so call it only after `restore()`, or in a `main` that a
 * test runs.
 * @example
 * require('ttytint-core/auto/stderr');
 * const { ansi } = require('ttytint-core');
 * console.error(`cannot open ${ansi('config.json').red}`);
 */
export function auto(): void {
  startAuto(BASIC, true);
}

auto();
afterSnapshot(auto);
