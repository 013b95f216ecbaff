/** The syntax colours of the two sides of a diff. */

import { foreignRuns, type Highlight, type RunsOf, scannedLines } from '../../core/highlight/highlight';
import { checkNamed } from '../../core/highlight/languages';
import { findBackground } from '../../core/target/background';
import { surroundingsOfTarget } from '../../core/target/surroundings';
import type { Canvas } from '../../core/text/canvas';
import { UNKNOWN_BACKGROUND } from '../../core/text/theme';
import { checkFunction } from '../../kernel/base/errors';
import { withoutBreak } from './changed-lines';

/** The options that `diff` and `patch` share. */
export interface SyntaxOptions {
  /** The language in which the lines are highlighted, by its name or file ending. */
  language?: string | undefined;
  /** The file, whose name or ending tells the language if `language` is not given. */
  path?: string | undefined;
  /**
   * Any other highlighter. It gets one side and the name of its language, and returns it with escape codes. A line
   * whose text it changes stays plain. If it throws or returns undefined, the built-in one is used.
   */
  highlight?: ((source: string, language: string) => string | undefined) | undefined;
}

/** The names of `SyntaxOptions`. */
export const SYNTAX_OPTIONS = ['language', 'path', 'highlight'];

/** A checked copy of the options. */
export function checkSyntax(options: SyntaxOptions): SyntaxOptions {
  const { highlight } = options;
  return {
    ...checkNamed(options),
    highlight: highlight === undefined ? highlight : checkFunction('highlight', highlight),
  };
}

/** The runs of the lines of one side. */
export function runsIn(lines: readonly string[], syntax: SyntaxOptions): RunsOf {
  const { highlight } = syntax;
  const builtIn = scannedLines((line) => withoutBreak(lines[line]), syntax);
  // A carriage return in a line would count as a line break.
  const texts = highlight && lines.map((line) => withoutBreak(line).replaceAll('\r', ' '));
  const foreign = texts?.length ? foreignRuns(texts, syntax, highlight as Highlight) : undefined;
  return (line) => foreign?.[line] ?? builtIn(line);
}

/** Whether a faint background can be drawn: it needs more than sixteen colours, and a screen that is known to be dark or light. */
export function allowsTint({ level, target }: Canvas): boolean {
  const screen = target.background ?? findBackground(surroundingsOfTarget(target)).value;
  return level >= 2 && (target.ground === undefined ? screen !== undefined : target.ground !== UNKNOWN_BACKGROUND);
}
