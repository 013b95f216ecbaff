import { FULL } from '../console/edition';
import { startAuto } from '../kernel/auto/standard-streams';
import { afterSnapshot } from '../kernel/host/process';

export type * from '../kernel/auto/write-types';

/**
 * Calls `init`, has strings carry their styles, and has stdout and stderr take out what they cannot show. Importing
 * this entry does that too, so call it only after `restore()`, or in a `main` that a test runs.
 * @example
 * require('ttytint/auto');
 * const { ansi } = require('ttytint');
 * console.error(`cannot open ${ansi('config.json').red}`);
 */
export function auto(): void {
  startAuto(FULL, false);
}

auto();
afterSnapshot(auto);
