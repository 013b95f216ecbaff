import { checkChoice } from '../../kernel/base/errors';
import { warnOfTypos } from '../../kernel/base/typos';
import { checkAmount } from '../figures';
import type { GlyphOptions } from '../glyphs';
import { STATUS_OPTIONS, type StatusOptions } from '../options';
import { checkPrefixWidth } from '../output/options';

/** The options of `createTasks`. */
export interface TasksOptions extends StatusOptions, GlyphOptions {
  /** Folds a finished task or step to one line if all its steps went well. */
  collapse?: boolean | undefined;
  /** The width of the label before output with `prefix: true`. The default is that of the longest label so far. */
  prefixWidth?: number | undefined;
  /** Where rows are not redrawn, prints a line as each task and step starts, and another as it ends. */
  verbose?: boolean | undefined;
  /** `false` shows no durations, and a number shows only those of at least so many milliseconds. */
  durations?: boolean | number | undefined;
}

/** What `TasksOptions` adds to the options of a display, checked. */
export interface TaskSettings {
  readonly collapses: boolean;
  readonly prefixWidth: number | undefined;
  readonly isVerbose: boolean;
  readonly shortestDuration: number;
}

const OPTIONS = [...STATUS_OPTIONS, 'marks', 'spinner', 'bar', 'collapse', 'prefixWidth', 'verbose', 'durations'];

export function readTaskSettings(options: TasksOptions): TaskSettings {
  const { collapse, prefixWidth, verbose, durations = true } = warnOfTypos('createTasks', options, OPTIONS);
  return {
    collapses: checkChoice('collapse', collapse ?? false, [true, false]),
    prefixWidth: checkPrefixWidth(prefixWidth),
    isVerbose: checkChoice('verbose', verbose ?? false, [true, false]),
    shortestDuration: durations === false ? Infinity : checkAmount('durations', durations === true ? 0 : durations),
  };
}
