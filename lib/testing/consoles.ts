import { emulationOf } from '../core/target/emulation';
import { lazy } from '../kernel/base/cache';
import { privateSymbol } from '../kernel/host/internals';
import { consoles, streams } from '../kernel/host/runtime';

type ConsoleInternals = Record<symbol, unknown>;

/**
 * Makes a `new Console` on a test's stream use that stream's colour level. Node would let `FORCE_COLOR` decide,
 * and a styled value would not learn its level. For any other stream a console works as before.
 */
export const informConsoles = lazy((): boolean => {
  const { Console } = consoles();
  const prototype = Console.prototype as unknown as ConsoleInternals;
  const sample = new Console(new (streams().Writable)());
  const [key, modeKey] = [privateSymbol(sample, 'kGetInspectOptions'), privateSymbol(sample, 'kColorMode')];
  if (!key || !modeKey) return false;
  const original = prototype[key] as (stream: object) => object;
  prototype[key] = function (this: ConsoleInternals, stream: object): object {
    const options = original.call(this, stream);
    const level = this[modeKey] === 'auto' ? emulationOf(stream)?.level : undefined;
    return level === undefined
      ? options
      : { ...options, colors: level > 0, ttytintLevel: level, ttytintStream: stream };
  };
  return true;
});
