import { type Emitter, listenersOf } from '../host/listeners';
import { pipeOf } from './lossless';

/** Calls `resume` once `stream` has room for more, or has closed. */
export function whenDrained(stream: object, resume: () => void): void {
  const pipe = pipeOf(stream);
  const proceed = pipe ? () => pipe.whenEmpty(resume) : resume;
  if (!(stream as Partial<NodeJS.WriteStream>).writableNeedDrain) {
    proceed();
    return;
  }
  const groups = ['drain', 'close'].map((event) => listenersOf(stream as Emitter, event));
  const release = (): void => {
    for (const group of groups) group.delete(release);
    proceed();
  };
  for (const group of groups) group.add(release);
}
