import { memoize } from '../../kernel/base/cache';
import { isTerminal, type Stream, stdout } from '../../kernel/host/process';
import { tty } from '../../kernel/host/runtime';

/** The width that a stream reports. A worker's standard streams report none, so their terminal is asked. */
export function reportedColumns(stream: Stream & { readonly columns?: number }): number | undefined {
  if (stream.isTTY !== undefined || stream.fd !== undefined || !isTerminal(stream)) return stream.columns;
  return columnsOfDescriptor(stream === stdout() ? 1 : 2);
}

const columnsOfDescriptor = memoize((fd: number) => new (tty().WriteStream)(fd).columns);
