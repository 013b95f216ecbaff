/** Takes over the writing to stdout and stderr where they are pipes, so that no text is lost when the process ends. */
import { attempt } from '../../kernel/base/attempt';
import { lazy } from '../../kernel/base/cache';
import { isStandardStream } from '../../kernel/host/internals';
import { fs } from '../../kernel/host/runtime';
import { shared } from '../../kernel/host/shared';
import type { Writable } from '../../kernel/host/writable';
import { handleOf } from '../host/internals';
import { writeWhole } from './blocking';
import { Pipe, type StandardPipe, type WriterOptions } from './pipe';

/** All copies share the pipes, so that text keeps its order whichever of them wrote it. */
const pipes = lazy((): WeakMap<object, Pipe> => shared('pipes', () => new WeakMap()));

const isStandardPipe = (stream: object): stream is StandardPipe =>
  isStandardStream(stream) && Boolean(handleOf(stream)) && !(stream as StandardPipe).isTTY;

const inodeOf = (fd: number): bigint | undefined => attempt(() => fs().fstatSync(fd, { bigint: true }).ino);

function takeOver(stream: StandardPipe): Pipe {
  const pipe = new Pipe();
  // Windows gives every pipe the inode 0.
  const isShared = Boolean(inodeOf(1)) && [1, 2].every((fd) => inodeOf(fd) === inodeOf(stream.fd));
  for (const member of new Set(isShared ? [stream, process.stdout, process.stderr] : [stream])) {
    if (!isStandardPipe(member)) continue;
    pipe.takeOver(member);
    pipes().set(member, pipe);
  }
  return pipe;
}

/**
 * The function that writes to `stream`. If that is a standard pipe, all text that any code writes to it from now on
 * arrives before the process ends.
 */
export function losslessWriter(stream: Writable, options: WriterOptions = {}): (text: string) => unknown {
  if (!isStandardPipe(stream)) return (text) => stream.write(text);
  if (handleOf(stream)?.writeQueueSize !== undefined)
    return (pipes().get(stream) ?? takeOver(stream)).writerFor(stream, options);
  // Bun's `write` does not call `_write`, so we write to the descriptor. Only a failed text goes to the stream, which
  // then reports the error.
  return (text) =>
    attempt(() => {
      writeWhole(stream.fd, text);
      return true;
    }) ?? stream.write(text);
}

/** The pipe behind `stream`, if we do its writing. */
export const pipeOf = (stream: object): Pick<Pipe, 'whenEmpty'> | undefined => pipes().get(stream);
