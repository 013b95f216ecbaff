import type { Named } from '../core/sgr/name-types';
import type { StyleName } from '../kernel/sgr/codes';
import { CHAINABLE_NAMES, type TinterName } from '../kernel/style/surface';
import { MEMBERS, moduleOf } from '../style/members';

/** Strings have methods by these names already. */
type Injected = Exclude<StyleName | TinterName, 'bold' | 'blink' | 'strike'>;

declare global {
  interface String extends Named<Injected, string> {}
}

const style = moduleOf(MEMBERS);
const getters = new Map<string, () => string>();

/** Takes the added names off strings again. */
export function remove(): void {
  for (const [name, getter] of getters) {
    // Someone else may have taken the name over since.
    if (Object.getOwnPropertyDescriptor(String.prototype, name)?.get === getter)
      Reflect.deleteProperty(String.prototype, name);
  }
  getters.clear();
}

/**
 * Adds each style's name that strings do not have yet, as importing this entry does. Returns `remove`.
 * @example
 * const { inject } = require('ttytint/inject');
 * const remove = inject();
 * console.log('warning'.red.yellowBg);
 * remove();
 */
export function inject(): () => void {
  for (const name of CHAINABLE_NAMES) {
    if (name in String.prototype) continue;
    function get(this: string): string {
      return style[name](String(this));
    }
    Object.defineProperty(String.prototype, name, { get, configurable: true });
    getters.set(name, get);
  }
  return remove;
}

inject();
