/** `console.table` for styled data, whose fields it would otherwise list. */

import { CANVASES } from '../core/text/canvas';
import { draw } from '../core/text/render';
import { flatten, isComposite, spanOf } from '../core/text/span';
import { styled } from '../core/text/styled';
import { intercept } from '../kernel/host/intercept';
import { NO_COLOR } from '../kernel/sgr/level';
import type { AnyConsole, ConsoleFunction } from './state';

/** The value inside a styled one, or its text where it has no single value. */
function unwrapped(value: unknown): unknown {
  const span = spanOf(value);
  const content = span ? flatten(span).content : value;
  return isComposite(content) ? draw(value, CANVASES[NO_COLOR]) : content;
}

/** Calls `table` with the data and its rows unwrapped. The style around the data goes around the whole table. */
export function printTable(target: AnyConsole, table: ConsoleFunction, [given, ...rest]: unknown[]): unknown {
  let data = unwrapped(given);
  const rows = Object(data) === data && !ArrayBuffer.isView(data) ? Object.entries(data as object) : [];
  if (rows.some(([, row]) => spanOf(row))) data = Object.fromEntries(rows.map(([key, row]) => [key, unwrapped(row)]));
  const span = spanOf(given);
  if (!span) return table.call(target, data, ...rest);
  if (Object(data) !== data) return (target.log as ConsoleFunction)(given);
  const stop = intercept(target, 'log', (log, text) => log(styled(text, flatten(span).style)));
  try {
    return table.call(target, data, ...rest);
  } finally {
    stop();
  }
}
