/** `console/arguments` as the CommonJS build has it. The browser's form is a file of its own, which Node never loads. */
import * as onNode from '../console/arguments';
import { isBrowser } from '../core/host/runtime';

/** It imports the file that this one is built into, and so cannot load before that has. */
const inBrowser = (): typeof onNode => require('#console-arguments');

export const prepare: typeof onNode.prepare = isBrowser ? (...args) => inBrowser().prepare(...args) : onNode.prepare;
export const finish: typeof onNode.finish = isBrowser ? (...args) => inBrowser().finish(...args) : onNode.finish;
