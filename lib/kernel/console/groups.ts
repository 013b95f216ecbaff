/** The columns that open groups take off each line. */
import { privateSymbol } from '../host/internals';
import type { AnyConsole } from './state';

const INDENT = 2;

/** The methods that open and close a group, with what each adds to the depth. */
export const GROUP_STEPS = { group: 1, groupCollapsed: 1, groupEnd: -1 };

const depths = new WeakMap<AnyConsole, number>();

/** Node keeps the indent under one of two names. For any other console, the calls have to be counted. */
export function indentKey(target: AnyConsole): symbol | undefined {
  return privateSymbol(target, 'kGroupIndent') ?? privateSymbol(target, 'kGroupIndentationString');
}

export function countGroup(target: AnyConsole, step: number): void {
  depths.set(target, Math.max(0, (depths.get(target) ?? 0) + step));
}

export function groupIndent(target: AnyConsole): number {
  const key = indentKey(target);
  return key ? String(target[key]).length : INDENT * (depths.get(target) ?? 0);
}
