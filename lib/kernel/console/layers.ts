/** Putting wrappers on a console's functions, and taking them off again. */
import type { Edition } from './edition';
import type { Method } from './methods';
import { type AnyConsole, type ConsoleFunction, type Layer, state } from './state';

/** Puts `handle` in front of one function of a console, if it has that function. */
export type Wrap = (
  key: PropertyKey | undefined,
  handle: (previous: ConsoleFunction, args: unknown[]) => unknown,
) => void;

/** The layers of both patches, outermost first. */
export const allLayers = (): Layer[] => [...state.layers, ...(state.basicLayers ?? [])];

/** Whether a full package has patched `target`. */
export const hasFullPatch = (target: AnyConsole): boolean => state.layers.some((layer) => layer.target === target);

/** The function by which `edition` wraps the functions of `target`. */
export function wrapperOf(target: AnyConsole, { isBasic }: Edition): Wrap {
  return (key, handle) => {
    if (key === undefined || typeof target[key] !== 'function') return;
    const previous = target[key] as ConsoleFunction;
    // A full package before 0.7.0 patches on top of ttytint-core, and has done all the work by then.
    const wrapper = (...args: unknown[]): unknown =>
      layer.isActive && !(isBasic && hasFullPatch(target)) ? handle(previous, args) : previous.apply(target, args);
    const layer: Layer = { target, key, previous, wrapper, isActive: true };
    if (Reflect.set(target, key, wrapper)) (isBasic ? (state.basicLayers ??= []) : state.layers).push(layer);
  };
}

/** Takes the patches off one console, or off all. */
export function unpatch(only?: AnyConsole): void {
  const stays = (layer: Layer): boolean => {
    if (only && layer.target !== only) return true;
    layer.isActive = false;
    // A later patch stays where it is, and now calls straight through ours.
    if (layer.target[layer.key] === layer.wrapper) layer.target[layer.key] = layer.previous;
    return false;
  };
  state.layers = state.layers.filter(stays);
  state.basicLayers &&= state.basicLayers.filter(stays);
}

/** The function that a method of `target` had before it was patched. */
export function previousOf(target: AnyConsole, method: Method): ConsoleFunction | undefined {
  return allLayers().findLast((layer) => layer.target === target && layer.key === method)?.previous;
}

/** Whether the global console has the patch of `edition`, or a fuller one. */
export function isPatched({ isBasic }: Edition): boolean {
  return (isBasic ? allLayers() : state.layers).some((layer) => layer.target === (console as unknown));
}
