import { activeHandles } from './internals';

/** The part of stdin that tells who reads the terminal. */
export interface Input {
  readonly fd?: number;
  readonly isTTY?: boolean;
  readonly isRaw?: boolean;
  setRawMode?(isRaw: boolean): unknown;
  listeners?(event: string): (() => void)[];
}

/** stdin, if it is a terminal that the program has opened. Touching `process.stdin` would open it, and make synchronous reads of it fail. */
export function openTerminalInput(): Input | undefined {
  const handles: Input[] = activeHandles();
  return handles.find(({ fd, isTTY }) => fd === 0 && isTTY);
}
