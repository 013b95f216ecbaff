/** `support/host` for a browser, whose console counts as a truecolor terminal. */
import type { Environment } from '../core/stream/decision';

const CONSOLE = { isTTY: true };

export const environment: Environment = { env: { COLORTERM: 'truecolor' }, platform: 'browser', release: () => '' };

export const commandLine = (): string[] => [];
export const stdout = (): object => CONSOLE;
export const stderr = stdout;
export const isTerminal = (stream: { readonly isTTY?: boolean }): boolean => Boolean(stream.isTTY);

// A web worker has a console of its own, and so decides for itself.
export const tellWorkers = (): void => undefined;
export const parentRequest = (): undefined => undefined;
