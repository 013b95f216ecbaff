/** The syntax colours of the two sides of a diff. */
import { type Named, scannerFor } from '../../core/highlight/languages';
import type { Run } from '../../core/highlight/run-types';
import { findBackground } from '../../core/target/background';
import { surroundingsOfTarget } from '../../core/target/surroundings';
import type { Canvas } from '../../core/text/canvas';
import { UNKNOWN_BACKGROUND } from '../../core/text/theme';
import { withoutBreak } from './changed-lines';

/** Gives the runs of a line of one side. */
export type RunsOf = (line: number) => readonly Run[];

/** Scans `lines` from the first on and only as far as asked, so that a line inside a long comment or string is right. */
export function runsIn(lines: readonly string[], named: Named): RunsOf {
  const scanner = scannerFor(named);
  const known: (readonly Run[])[] = [];
  return (line) => {
    while (known.length <= line) known.push(scanner.next(withoutBreak(lines[known.length])));
    return known[line];
  };
}

/** Whether a faint background can be drawn: it needs more than sixteen colours, and a screen that is known to be dark or light. */
export function allowsTint({ level, target }: Canvas): boolean {
  const screen = target.background ?? findBackground(surroundingsOfTarget(target)).value;
  return level >= 2 && (target.ground === undefined ? screen !== undefined : target.ground !== UNKNOWN_BACKGROUND);
}
