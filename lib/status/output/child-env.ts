/** How a child is told what the stream that its output ends up on can show. */

import { targetOf } from '../../core/target/where';
import { stderr } from '../../kernel/host/process';

/** Environment variables, as `spawn` and execa take them. */
export type ChildEnv = Record<string, string | undefined>;

/** The environment for a child whose lines reach `stream` with `gutter` columns before them. */
export function environmentFor(stream: object, gutter: (columns: number) => number): ChildEnv {
  const { level, columns, links } = targetOf(stream);
  return {
    ...process.env,
    // What is removed is set to undefined, since execa would fill a missing name from `process.env` again.
    NODE_DISABLE_COLORS: undefined,
    CLICOLOR: undefined,
    PYTHON_COLORS: undefined,
    NO_COLOR: level > 0 ? undefined : '1',
    CLICOLOR_FORCE: level > 0 ? '1' : undefined,
    FORCE_COLOR: String(level),
    CARGO_TERM_COLOR: level > 0 ? 'always' : 'never',
    ...(!links && { FORCE_HYPERLINK: '0' }),
    ...(columns < Infinity && { COLUMNS: String(Math.max(1, columns - gutter(columns))) }),
  };
}

/**
 * Returns a copy of the environment for a child process whose output is piped. It passes on the colour level and the
 * width of `stream`, which is stderr by default. For a child that a task follows, `task.childEnv()` has a better
 * width.
 */
export function childEnv(stream: object = stderr()): Record<string, string | undefined> {
  return environmentFor(stream, () => 0);
}
