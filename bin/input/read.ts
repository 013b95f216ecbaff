/** The bytes of a file or of standard input, unpacked if they are gzip. */

import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { streams } from '../../lib/kernel/host/runtime';
import { isGzip, showsFormat } from './formats';

const CHUNK_BYTES = 65_536;

/** Reads a regular file. A stream would hand each read to another thread, which can cost more than the filter does. */
async function* chunksOf(descriptor: number): AsyncGenerator<Buffer> {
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
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** Whether `file`, or standard input for `-`, is a regular file, and so has all its text already. */
export const isRegularFile = (file: string): boolean => (file === '-' ? fstatSync(0) : statSync(file)).isFile();

function open(file: string): AsyncIterable<Buffer> {
  if (file !== '-') return isRegularFile(file) ? chunksOf(openSync(file, 'r')) : createReadStream(file);
  // `process.stdin` would pass a directory off as empty input.
  const stats = fstatSync(0);
  return stats.isFile() || stats.isDirectory() ? chunksOf(0) : process.stdin;
}

/** `chunks` with a first one that is long enough to tell the format. */
async function* withHead(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const joined: Buffer = head ? Buffer.concat([head, chunk]) : chunk;
    head = head && !showsFormat(joined) ? joined : undefined;
    if (!head) yield joined;
  }
  if (head?.length) yield head;
}

async function* prepend(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield first;
  yield* rest;
}

async function* gunzipped(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const { createGunzip }: typeof import('node:zlib') = require('node:zlib');
  try {
    yield* streams().pipeline(chunks, createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  } catch (error) {
    throw new Error(`its gzip data is damaged (${(error as Error).message})`);
  }
}

/** The chunks of `file`, or of standard input for `-`. The first is long enough to tell their format. */
export async function* readInput(file: string): AsyncGenerator<Buffer> {
  const chunks = withHead(open(file));
  const { value: head } = await chunks.next();
  if (head) yield* isGzip(head) ? withHead(gunzipped(prepend(head, chunks))) : prepend(head, chunks);
}
