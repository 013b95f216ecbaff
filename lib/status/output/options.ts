import { checkChoice, checkCount, checkFunction, checkKeys } from '../../kernel/base/errors';
import type { KeepOptions, KeepWhen, OutputOptions } from '../tasks/task-types';
import type { Limits } from './kept-lines';

/** The options of a task's output, checked and with their defaults. */
export interface OutputSettings {
  readonly rows: number;
  readonly keep: Limits & { readonly when: KeepWhen };
  readonly prefix: boolean;
  readonly prefixWidth: number | undefined;
  readonly commands: boolean;
  readonly onLine: OutputOptions['onLine'];
}

const checkLimit = (name: string, limit: number): number => (limit === Infinity ? limit : checkCount(name, limit));

/** Gives `prefixWidth` if it is left out or a whole number, and throws otherwise. */
export function checkPrefixWidth(width: number | undefined): number | undefined {
  return width === undefined ? width : Math.max(1, checkCount('prefixWidth', width));
}

/** Checks the options of a task's output. */
export function readOutputOptions(options: OutputOptions = {}): OutputSettings {
  checkKeys('output', options, ['rows', 'keep', 'prefix', 'prefixWidth', 'commands', 'onLine']);
  const { prefix = false, commands = false, rows = prefix ? 0 : 5, keep = prefix ? 'never' : 'failed' } = options;
  const given: KeepOptions =
    typeof keep === 'object' ? checkKeys('keep', keep, ['when', 'first', 'last']) : { when: keep };
  const { when = 'failed', first = 200, last = 800 } = given;
  return {
    rows: checkCount('rows', rows),
    keep: {
      when: checkChoice('keep', when, ['failed', 'always', 'never'] as const),
      first: checkLimit('keep.first', first),
      last: checkLimit('keep.last', last),
    },
    prefix: checkChoice('prefix', prefix, [true, false]),
    prefixWidth: checkPrefixWidth(options.prefixWidth),
    commands: checkChoice('commands', commands, [true, false]),
    onLine: options.onLine === undefined ? undefined : checkFunction('onLine', options.onLine),
  };
}
