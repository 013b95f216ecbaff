import { checkChoice, checkKeys } from '../../kernel/base/errors';
import { checkAmount, readTotal } from '../figures';
import { handleOf, type TaskOwner } from './handle';
import type { TaskNode } from './node';
import type { TaskOptions } from './task-types';

/** A pending task that is in no tree yet. */
export function createNode(
  owner: TaskOwner,
  parent: TaskNode | undefined,
  label: unknown,
  options: TaskOptions,
): TaskNode {
  const { display, settings } = owner;
  const {
    total,
    unit,
    start = 0,
    hidden = false,
    pending = hidden,
    collapse,
  } = checkKeys('a task', options, ['total', 'unit', 'start', 'collapse', 'pending', 'hidden']);
  checkChoice('hidden', hidden, [true, false]);
  checkChoice('pending', pending, [true, false]);
  if (collapse !== undefined) checkChoice('collapse', collapse, [true, false]);
  const node: TaskNode = {
    parent,
    children: [],
    task: handleOf(() => node, owner),
    clock: display.clock,
    isBytes: checkChoice('unit', unit, ['bytes', undefined]) === 'bytes',
    collapses: collapse ?? (!parent && settings.collapses),
    folds: collapse ?? parent?.folds ?? settings.collapses,
    shortestDuration: settings.shortestDuration,
    startTime: display.clock.now(),
    startAmount: checkAmount('start', start),
    givenDuration: undefined,
    state: 'pending',
    endTime: undefined,
    label: display.oneLineOf([label]),
    detail: '',
    note: '',
    total: readTotal(total),
    amount: start,
    error: undefined,
    holdsFailure: false,
    wentWell: false,
    isCutShort: false,
    rank: undefined,
    log: undefined,
    line: hidden ? 'hidden' : 'due',
  };
  return node;
}
