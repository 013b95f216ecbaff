import { checkChoice, checkColumns, checkKeys } from '../../kernel/base/errors';
import type { Optional } from '../../kernel/base/option-types';
import { stdout } from '../../kernel/host/process';
import { isStream, type Writable } from '../../kernel/host/writable';
import { type ColorLevel, checkLevel } from '../../kernel/sgr/level';
import { levelOf } from '../../kernel/target/levels';
import { findBackground } from './background';
import { findLive } from './live';
import { bareTarget, StreamTarget, snapshotOf, type Target } from './target';

/** What to draw for: a colour level, a stream, or some fields of a target. */
export type Where = ColorLevel | Writable | Optional<Target>;

/** Returns what a stream can show at this moment. The default stream is stdout. */
export function targetOf(stream: object = stdout()): Target & {
  /** Whether rows may be redrawn. */
  readonly live: boolean;
} {
  const { level, columns, links, unicode, surroundings, background } = new StreamTarget(stream, levelOf(stream));
  return {
    level,
    columns,
    links,
    unicode,
    live: findLive(stream).value,
    background: background ?? findBackground(surroundings).value,
  };
}

/** The target that a level, a stream or some fields stand for. */
export function readWhere(where: Where = stdout() as Writable): Target {
  if (typeof where !== 'object' || where === null) return bareTarget(checkLevel(where));
  if (isStream(where)) return snapshotOf(new StreamTarget(where, levelOf(where)));
  const fields = checkKeys('a target', where as Optional<Target>, [
    'level',
    'columns',
    'links',
    'unicode',
    'live',
    'background',
  ]);
  const { level = levelOf(), columns = Infinity, links = level > 0, unicode = true, background } = fields;
  return {
    level: checkLevel(level),
    columns: checkColumns('columns', columns),
    links: checkChoice('links', links, [true, false]),
    unicode: checkChoice('unicode', unicode, [true, false]),
    background: checkChoice('background', background, ['dark', 'light', undefined] as const),
  };
}
