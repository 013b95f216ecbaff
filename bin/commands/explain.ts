import { showControls } from '../../lib/core/escapes/controls';
import { findColumns, findLinks, findUnicode } from '../../lib/core/target/abilities';
import { findBackground } from '../../lib/core/target/background';
import { findLive } from '../../lib/core/target/live';
import { readThemes } from '../../lib/core/text/theme';
import { environment, isTerminal } from '../../lib/kernel/host/process';
import { explain } from '../../lib/kernel/target/levels';

const LEVEL_NAMES = ['plain', '16 colours', '256 colours', 'truecolor'];

function findings() {
  const { env } = environment;
  return Object.entries({ stdout: process.stdout, stderr: process.stderr }).map(([name, stream]) => {
    const { level, reason } = explain(stream);
    const columns = findColumns(env, isTerminal(stream), stream.columns);
    return {
      name,
      level,
      reason,
      columns,
      links: findLinks(env, level, isTerminal(stream)),
      unicode: findUnicode(env),
      live: findLive(stream),
      background: findBackground(),
    };
  });
}

/** JSON has no Infinity, so no limit on the columns is null, as is an unknown background. */
export function explanationAsJson(): string {
  const streams = findings().map(({ name, level, reason, ...fields }) => {
    const each = (part: 'value' | 'reason'): object =>
      Object.fromEntries(Object.entries(fields).map(([field, finding]) => [field, finding[part] ?? null]));
    return [name, { level, reason, ...each('value'), reasons: each('reason') }];
  });
  const { problems } = readThemes();
  return `${JSON.stringify({ ...Object.fromEntries(streams), ...(problems.length > 0 && { ignoredInTheme: problems }) })}\n`;
}

/** The levels are the first two lines, where scripts look for them. */
export function explanationAsText(): string {
  const streams = findings();
  const lines = [
    ...streams.map(({ name, level, reason }) => `${name}: level ${level} (${LEVEL_NAMES[level]}): ${reason}`),
    ...streams.map(
      ({ name, columns: { value, reason } }) =>
        `${name}: columns ${value === Infinity ? 'unlimited' : value}: ${reason}`,
    ),
    ...(['links', 'unicode', 'live'] as const).flatMap((field) =>
      streams.map(({ name, [field]: { value, reason } }) => `${name}: ${field} ${value ? 'on' : 'off'}: ${reason}`),
    ),
    ...streams.map(({ name, background: { value, reason } }) => `${name}: background ${value ?? 'unknown'}: ${reason}`),
    ...readThemes().problems.map((problem) => `TTYTINT_THEME: ignored ${problem}`),
  ];
  return `${showControls(lines.join('\n'))}\n`;
}
