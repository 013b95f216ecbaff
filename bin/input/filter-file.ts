import { once } from 'node:events';
import { signalWatch } from '../../lib/core/output/signals';
import { castSize, throughCast } from './asciicast';
import type { Bypass, Outlets } from './bypass';
import { type Codec, decoderCodec, textCodec } from './bytes';
import type { Filter } from './filter';
import { foreignFormat, utf16Order } from './formats';
import { readInput } from './read';

/** Input that is silent for this long has paused. */
const PAUSE_MS = 20;
const LONGEST_HEADER = 65_536;

/** How a command reads its files. */
export interface Reading {
  /** Makes the codec for input whose encoding is neither given nor UTF-16. */
  readonly makeCodec: () => Codec;
  /** Makes a quicker way for the whole lines of such input. */
  readonly makeBypass?: (outlets: Outlets) => Bypass;
  /** A label of `TextDecoder`. */
  readonly encoding?: string;
  /** What the input has to be, as in `terminal output`. With this, an archive, an image or the like is an error. */
  readonly expects?: string;
  /** Whether the filter is flushed when the input pauses. */
  readonly follows?: boolean;
}

/** How one input is read. */
interface Reader extends Bypass {
  readonly codec: Codec;
  readonly filter: Filter;
}

/** The reader for an input that starts with `head`. */
function prepare(head: Buffer, given: Filter, reading: Reading, onDamage: (problem: string) => void): Reader {
  const encoding = reading.encoding ?? utf16Order(head);
  const format = reading.expects && foreignFormat(head, Boolean(encoding?.startsWith('utf-16')));
  if (format) throw new Error(`it is ${format}, and not ${reading.expects}`);
  const size = castSize(new TextDecoder(encoding).decode(head.subarray(0, LONGEST_HEADER)));
  const codec = encoding ? decoderCodec(encoding) : size ? textCodec() : reading.makeCodec();
  const filter = size ? throughCast(given, size, onDamage) : given;
  const outlets: Outlets = {
    filter: (bytes) => write(codec, filter.push(codec.decode(bytes, false), false)),
    settle() {
      const settled = filter.settle?.();
      write(codec, settled ?? '');
      return settled !== undefined;
    },
    write: (bytes) => process.stdout.write(bytes),
  };
  const bypass = encoding || size ? undefined : reading.makeBypass?.(outlets);
  return { codec, filter, ...(bypass ?? { push: outlets.filter, release() {} }) };
}

function write(codec: Codec, text: string): void {
  if (text !== '') process.stdout.write(codec.encode(text));
}

/** Sends a file, or standard input for `-`, through `given` to standard output. */
export async function filterFile(file: string, given: Filter, reading: Reading): Promise<void> {
  let reader: Reader | undefined;
  let damage: string | undefined;
  let pause: NodeJS.Timeout | undefined;
  const finish = (): void => {
    reader?.release();
    if (reader) write(reader.codec, reader.filter.push(reader.codec.decode(Buffer.alloc(0), true), true));
  };
  // Ctrl-C reaches every program of a pipeline, and the lines that could still have changed would be lost.
  const holder = { flush: finish };
  if (given.flush) signalWatch().add(holder, true);
  try {
    for await (const chunk of readInput(file)) {
      clearTimeout(pause);
      const { codec, filter, push, release } = (reader ??= prepare(
        chunk,
        given,
        reading,
        (problem) => (damage ??= problem),
      ));
      push(chunk);
      if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
      const { flush } = filter;
      if (reading.follows && flush)
        pause = setTimeout(() => {
          release();
          write(codec, flush());
        }, PAUSE_MS);
    }
  } finally {
    clearTimeout(pause);
    // What was read before a failure is still written.
    finish();
    signalWatch().delete(holder);
  }
  if (damage) throw new Error(damage);
}
