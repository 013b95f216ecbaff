/** Importing this entry has all that is written to stdout and stderr reach a pipe, even if the process exits at once. */

import { losslessWriter } from '../core/output/lossless';
import { stderr, stdout } from '../kernel/host/process';
import type { Writable } from '../kernel/host/writable';

for (const stream of [stdout(), stderr()]) losslessWriter(stream as Writable);
