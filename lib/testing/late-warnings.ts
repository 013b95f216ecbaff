/** The warning that code of a run has come after its end. It is for the test, and no part of a later run's stderr. */
import { intercept } from '../kernel/host/intercept';
import { runAs } from './owners';
import { realProcess, type Undo } from './replace';

const NAME = 'LateCodeWarning';

/** Emits the warning as the test's own code, whose streams are the real ones. */
export const warnOfLateCode = (message: string): void => runAs(undefined, () => process.emitWarning(message, NAME));

/** Holds such warnings back until the result is called. */
export function holdLateWarnings(): Undo {
  const held: Error[] = [];
  const undo = intercept<[event: string, warning: Error]>(realProcess(), 'emit', (emit, ...args) =>
    args[0] === 'warning' && args[1]?.name === NAME ? held.push(args[1]) > 0 : emit(...args),
  );
  return () => {
    undo();
    // `emitWarning` would wait for a tick, by which the next run may have begun.
    for (const warning of held) realProcess().emit('warning', warning);
  };
}
