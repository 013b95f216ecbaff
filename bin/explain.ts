import { showControls } from '../lib/core/escapes/controls';
import { findColumns, findLinks, findUnicode } from '../lib/core/stream/abilities';
import { environment, isTerminal } from '../lib/core/stream/host';
import { explain } from '../lib/core/stream/levels';

const LEVEL_NAMES = ['plain', '16 colours', '256 colours', 'truecolor'];

function findings() {
  const { env } = environment;
  return Object.entries({ stdout: process.stdout, stderr: process.stderr }).map(([name, stream]) => {
    const { level, reason } = explain(stream);
    const columns = findColumns(env, isTerminal(stream), stream.columns);
    return { name, level, reason, columns, links: findLinks(env, level), unicode: findUnicode(env) };
  });
}

/** JSON has no Infinity, so no limit on the columns is null. */
export function explanationAsJson(): string {
  const streams = findings().map(({ name, level, reason, columns, links, unicode }) => {
    const reasons = { columns: columns.reason, links: links.reason, unicode: unicode.reason };
    return [name, { level, reason, columns: columns.value, links: links.value, unicode: unicode.value, reasons }];
  });
  return `${JSON.stringify(Object.fromEntries(streams))}\n`;
}

/** The levels are the first two lines, where scripts look for them. */
export function explanationAsText(): string {
  const streams = findings();
  const onOrOff = (value: boolean): string => (value ? 'on' : 'off');
  const lines = [
    ...streams.map(({ name, level, reason }) => `${name}: level ${level} (${LEVEL_NAMES[level]}): ${reason}`),
    ...streams.map(
      ({ name, columns: { value, reason } }) =>
        `${name}: columns ${value === Infinity ? 'unlimited' : value}: ${reason}`,
    ),
    ...streams.map(({ name, links }) => `${name}: links ${onOrOff(links.value)}: ${links.reason}`),
    ...streams.map(({ name, unicode }) => `${name}: unicode ${onOrOff(unicode.value)}: ${unicode.reason}`),
  ];
  return `${showControls(lines.join('\n'))}\n`;
}
