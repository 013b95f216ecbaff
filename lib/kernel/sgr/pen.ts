import { type Code, EVERY_SGR, EXCLUSIVE, groupsEndedBy, openCode } from './codes';
import type { ColorLevel } from './level';

/** The codes in force at one point of a text, oldest first. */
export type Pen = readonly Code[];

/** The pen of plain text. */
export const NO_PEN: Pen = [];

/** `pen` after `groups` have been closed. */
export function withoutGroups(pen: Pen, groups: number): Pen {
  return pen.filter((code) => !(code.group & groups));
}

/** The pen after `added` open. Codes that they replace are dropped, so a pen stays small. */
export function withCodes(pen: Pen, added: readonly Code[]): Pen {
  let result = pen;
  for (const code of added) {
    const replaced = code.group === 0 ? EVERY_SGR : code.group & EXCLUSIVE;
    const next: Code[] = [];
    for (const held of result) {
      if (!(held.group & replaced) && (held.open !== code.open || held.role !== code.role)) next.push(held);
    }
    next.push(code);
    result = next;
  }
  return result;
}

/** The sequences that put `pen` in force at `level`. `whole` is all that will then be in force, where that is more. */
export function openPen(pen: Pen, level: ColorLevel, whole = pen): string {
  let sequences = '';
  for (const code of pen) sequences += openCode(code, level, whole);
  return sequences;
}

/** The sequences that end `pen`, innermost first. */
export function closePen(pen: Pen): string {
  let sequences = '';
  for (const code of pen) sequences = code.close + sequences;
  return sequences;
}

/** Brings back what `pen` loses when an inner style closes `groups`. */
export function reopenPen(pen: Pen, groups: number, level: ColorLevel): string {
  let sequences = '';
  for (const code of pen) {
    if (code.group & groups) sequences += openCode(code, level, pen);
  }
  return sequences;
}

/** The groups in which `pen` has a code. */
export function groupsOf(pen: Pen): number {
  let groups = 0;
  for (const code of pen) groups |= code.group;
  return groups;
}

/** The groups that `closePen` ends. */
export function groupsClosedBy(pen: Pen): number {
  return pen.reduce((groups, code) => groups | groupsEndedBy(code), 0);
}
