/** Importing this entry has all that is written to stdout and stderr reach a pipe, even if the process exits at once. */
import { stderr, stdout } from '../core/host/process';
import type { Writable } from '../core/host/writable';
import { losslessWriter } from '../core/output/lossless';

for (const stream of [stdout(), stderr()]) losslessWriter(stream as Writable);
