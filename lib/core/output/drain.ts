import { type Emitter, listenersOf } from '../host/listeners';

/** Calls `resume` once `stream` has room for more, or has closed. */
export function whenDrained(stream: object, resume: () => void): void {
  if (!(stream as Partial<NodeJS.WriteStream>).writableNeedDrain) {
    resume();
    return;
  }
  const groups = ['drain', 'close'].map((event) => listenersOf(stream as Emitter, event));
  const release = (): void => {
    for (const group of groups) group.delete(release);
    resume();
  };
  for (const group of groups) group.add(release);
}
