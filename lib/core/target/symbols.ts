/** The marks that tasks and `symbols` are drawn with, and which of them a target can show. */
import type { Environment } from '../../kernel/host/process';
import { surroundingsOfTarget } from './surroundings';
import type { DrawingTarget } from './target';

/** Each mark in Unicode and in ASCII. */
const MARKS = {
  pending: ['·', '.'],
  done: ['✔', '+'],
  failed: ['✖', 'x'],
  stopped: ['■', '-'],
  skipped: ['○', 'o'],
  warned: ['▲', '!'],
  info: ['ℹ', 'i'],
  pointer: ['❯', '>'],
  separator: ['›', '>'],
  arrow: ['→', '->'],
  bullet: ['•', '*'],
};

/** The name of a mark. */
export type MarkName = keyof typeof MARKS;

/** Every other terminal on Windows names itself, and so does a CI service, whose log is read in a browser. */
function hasConsoleFont({ env, platform }: Environment): boolean {
  if (platform !== 'win32') return env.TERM?.startsWith('linux') === true;
  return !(env.WT_SESSION || env.TERM_PROGRAM || env.TERM || env.ConEmuPID || env.TERMINAL_EMULATOR || env.CI);
}

/** The fonts of the Linux console and of Windows' conhost have lines and blocks, but no braille or marks. */
export function showsMarks(target: DrawingTarget): boolean {
  return target.unicode && !hasConsoleFont(surroundingsOfTarget(target));
}

/** The characters of a mark. */
export const markText = (name: MarkName, isUnicode: boolean): string => MARKS[name][isUnicode ? 0 : 1];
