import { checkChoice, checkColumns, checkKeys } from '../base/errors';
import { checkLevel, type Level } from '../sgr/level';
import { stdout } from './host';
import { levelOf } from './levels';
import { bareTarget, StreamTarget, settled, type Target } from './target';
import { isWritable, type Writable } from './writable';

/** What to draw for: a colour level, a stream, or some fields of a target. */
export type Where = Level | Writable | Partial<Target>;

/** The colour level, columns, links and character set of a stream as they are now; of stdout unless given. */
export function targetOf(stream: object = stdout()): Target {
  return settled(new StreamTarget(stream, levelOf(stream)));
}

export function readWhere(where: Where = stdout() as Writable): Target {
  if (typeof where !== 'object' || where === null) return bareTarget(checkLevel(where));
  if (isWritable(where) || 'isTTY' in where || 'fd' in where) return targetOf(where);
  checkKeys('a target', where, ['level', 'columns', 'links', 'unicode']);
  const { level = levelOf(), columns = Infinity, links = level > 0, unicode = true } = where;
  return {
    level: checkLevel(level),
    columns: checkColumns('columns', columns),
    links: checkChoice('links', links, [true, false]),
    unicode: checkChoice('unicode', unicode, [true, false]),
  };
}
