import { startAuto } from '../auto/standard-streams';
import { BASIC } from '../console/edition';
import { afterSnapshot } from '../host/process';

export type * from '../auto/write-types';

/**
 * Calls `init`, has strings carry their styles, and has stdout and stderr take out what they cannot show. Importing
 * this entry does that too, so call it only after `restore()`, or in a `main` that a test runs.
 * @example
 * require('ttytint-core/auto');
 * const { ansi } = require('ttytint-core');
 * console.error(`cannot open ${ansi('config.json').red}`);
 */
export function auto(): void {
  startAuto(BASIC, false);
}

auto();
afterSnapshot(auto);
