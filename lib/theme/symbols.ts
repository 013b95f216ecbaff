import type { Roles } from '../core/sgr/role-types';
import { roleStyle } from '../core/sgr/roles';
import { type MarkName, markText, showsMarks } from '../core/target/symbols';
import type { DrawingTarget } from '../core/target/target';
import { CANVASES } from '../core/text/canvas';
import { type Styled, styled } from '../core/text/styled';
import { Deferred } from '../kernel/text/span';

/** Marks to put before a message. */
export interface Symbols {
  /** `✔`, or `+`, as for a task that is done. */
  readonly success: Styled;
  /** `✖`, or `x`, as for a task that has failed. */
  readonly error: Styled;
  /** `▲`, or `!`, as for a task with a warning. */
  readonly warning: Styled;
  /** `ℹ`, or `i`, as for a task with a remark. */
  readonly info: Styled;
  /** `→`, or `->`. */
  readonly arrow: Styled;
  /** `❯`, or `>`, as for a task that starts. */
  readonly pointer: Styled;
  /** `•`, or `*`. */
  readonly bullet: Styled;
}

function symbol(name: MarkName, role: keyof Roles): Styled {
  const mark = new Deferred<DrawingTarget>((_show, level, canvas = CANVASES[level]) =>
    markText(name, showsMarks(canvas.target)),
  );
  return styled(mark, roleStyle(role));
}

/**
 * Styled values with the roles and characters that tasks use. They are ASCII on a stream without Unicode.
 * @example
 * require('ttytint')();
 * console.log('%s saved', require('ttytint/theme').symbols.success);
 */
export const symbols: Symbols = {
  success: /* @__PURE__ */ symbol('done', 'taskDone'),
  error: /* @__PURE__ */ symbol('failed', 'taskFailed'),
  warning: /* @__PURE__ */ symbol('warned', 'taskWarned'),
  info: /* @__PURE__ */ symbol('info', 'info'),
  arrow: /* @__PURE__ */ symbol('arrow', 'muted'),
  pointer: /* @__PURE__ */ symbol('pointer', 'spinner'),
  bullet: /* @__PURE__ */ symbol('bullet', 'muted'),
};
