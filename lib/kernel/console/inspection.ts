/** The options with which a console inspects: its own, with colour by our decision unless it has chosen. */

import { privateSymbol } from '../host/internals';
import type { ColorLevel } from '../sgr/level';
import { levelWhen } from '../target/levels';
import { INSPECTIONS, type Inspection, type InspectOptions } from '../text/inspection';
import type { AnyConsole, ConsoleFunction } from './state';

/** Gives the inspection for one of the console's streams, which has `level`. */
export type Inspector = (stream: object, level: ColorLevel) => Inspection;

/** What `new Console` was given as `colorMode` and `inspectOptions`, or null if it was given neither. */
function givenOptions(target: AnyConsole, getOptions: ConsoleFunction, stream: object): InspectOptions | null {
  const modeKey = privateSymbol(target, 'kColorMode') as symbol;
  const mode = target[modeKey];
  // Node writes its verdict into the caller's options, where this value tells it from a choice of theirs.
  const undecided = null;
  Reflect.set(target, modeKey, undecided);
  const given = getOptions.call(target, stream) as { colors?: boolean | null };
  Reflect.set(target, modeKey, mode);
  if (given.colors === undecided) delete given.colors;
  const options = typeof mode === 'boolean' ? { colors: mode, ...given } : given;
  return Object.keys(options).length > 0 ? (options as InspectOptions) : null;
}

/** `getOptions` is the console's own hook. */
export function inspectorFor(target: AnyConsole, getOptions: ConsoleFunction): Inspector {
  const known = new WeakMap<object, InspectOptions | null>();
  return (stream, level) => {
    let options = known.get(stream);
    if (options === undefined) known.set(stream, (options = givenOptions(target, getOptions, stream)));
    if (options === null) return INSPECTIONS[level];
    const { colors, ...plain } = options;
    const colorLevel = colors === undefined ? level : colors ? levelWhen(true) : 0;
    return { colored: { ...plain, ...INSPECTIONS[colorLevel].colored }, plain };
  };
}
