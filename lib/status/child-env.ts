import { stderr } from '../core/stream/host';
import { targetOf } from '../core/stream/where';

/**
 * A copy of the environment for a child whose output is piped to a task. It passes on the colour level and
 * the width of `stream`, which is stderr unless given, so the child colours exactly when we do.
 */
export function childEnv(stream: object = stderr()): Record<string, string | undefined> {
  const { level, columns, links } = targetOf(stream);
  const { NO_COLOR, NODE_DISABLE_COLORS, CLICOLOR, CLICOLOR_FORCE, ...inherited } = process.env;
  return {
    ...inherited,
    FORCE_COLOR: String(level),
    CARGO_TERM_COLOR: level > 0 ? 'always' : 'never',
    ...(level > 0 ? { CLICOLOR_FORCE: '1' } : { NO_COLOR: '1' }),
    ...(!links && { FORCE_HYPERLINK: '0' }),
    ...(columns < Infinity && { COLUMNS: String(columns) }),
  };
}
