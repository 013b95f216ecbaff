import { once } from 'node:events';
import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { type Codec, codecFor, showsEncoding } from './bytes';

const CHUNK_BYTES = 65_536;

/** What is done to one file's text, which arrives in pieces. */
export interface Filter {
  push(chunk: string, isLast: boolean): string;
}

/** Sends a file, or standard input for `-`, through `filter` to standard output. */
export async function filterFile(file: string, filter: Filter, makeCodec?: () => Codec): Promise<void> {
  const pass = async (codec: Codec, bytes: Buffer, isLast: boolean): Promise<void> => {
    const output = codec.encode(filter.push(codec.decode(bytes, isLast), isLast));
    if (output.length > 0 && !process.stdout.write(output)) await once(process.stdout, 'drain');
  };

  let codec: Codec | undefined;
  let unread: Buffer = Buffer.alloc(0);
  for await (const chunk of open(file)) {
    unread = unread.length > 0 ? Buffer.concat([unread, chunk]) : chunk;
    if (!codec && !showsEncoding(unread)) continue;
    codec ??= codecFor(unread, makeCodec);
    await pass(codec, unread, false);
    unread = Buffer.alloc(0);
  }
  await pass(codec ?? codecFor(unread, makeCodec), unread, true);
}

/** A stream would hand each read to another thread, which can cost more than the filter does. */
async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  const descriptor = openSync(file, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
      // The garbage collector does part of its work on the event loop.
      await setImmediate();
    }
  } finally {
    closeSync(descriptor);
  }
}

function open(file: string): AsyncIterable<Buffer> {
  if (file !== '-') return statSync(file).isFile() ? chunksOf(file) : createReadStream(file);
  // `process.stdin` would pass a directory off as empty input.
  return fstatSync(0).isDirectory() ? createReadStream('', { fd: 0 }) : process.stdin;
}
