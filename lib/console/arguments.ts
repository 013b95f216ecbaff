/** Turns a call's arguments into those for a real console. The browser build has `browser/arguments` in front. */
import { errorViews, withErrorViews } from '../core/text/error-views';
import { prepare as basicPrepare, finish } from '../kernel/console/arguments';

/** The kernel's, with each error shown as `showErrors` has asked. */
export const prepare: typeof basicPrepare = (renderer, target, method, args, inspector) =>
  basicPrepare(renderer, target, method, errorViews.length > 0 ? withErrorViews(args) : args, inspector);

export { finish };
