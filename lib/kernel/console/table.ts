/** `console.table` for styled data, whose fields it would otherwise list. */

import { intercept } from '../host/intercept';
import { NO_COLOR } from '../sgr/level';
import type { Renderer } from '../text/renderer';
import { flatten, isComposite, spanOf } from '../text/span';
import { BasicValue } from '../text/styled';
import type { AnyConsole, ConsoleFunction } from './state';

/** The value inside a styled one, or its text where it has no single value. */
function unwrapped(value: unknown, renderer: Renderer): unknown {
  const span = spanOf(value);
  const content = span ? flatten(span).content : value;
  return isComposite(content) ? renderer.draw(value, renderer.canvases[NO_COLOR]) : content;
}

/** Calls `table` with the data and its rows unwrapped. The style around the data goes around the whole table. */
export function printTable(
  renderer: Renderer,
  target: AnyConsole,
  table: ConsoleFunction,
  [given, ...rest]: unknown[],
): unknown {
  let data = unwrapped(given, renderer);
  const rows = Object(data) === data && !ArrayBuffer.isView(data) ? Object.entries(data as object) : [];
  if (rows.some(([, row]) => spanOf(row)))
    data = Object.fromEntries(rows.map(([key, row]) => [key, unwrapped(row, renderer)]));
  const span = spanOf(given);
  if (!span) return table.call(target, data, ...rest);
  if (Object(data) !== data) return (target.log as ConsoleFunction)(given);
  const stop = intercept(target, 'log', (log, text) => log(new BasicValue(text, flatten(span).style, false)));
  try {
    return table.call(target, data, ...rest);
  } finally {
    stop();
  }
}
