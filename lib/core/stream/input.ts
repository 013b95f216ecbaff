/** The part of stdin that tells who reads the terminal. */
export interface Input {
  readonly fd?: number;
  readonly isTTY?: boolean;
  readonly isRaw?: boolean;
  readonly _handle?: { readonly reading?: boolean };
  setRawMode?(isRaw: boolean): unknown;
  listeners?(event: string): (() => void)[];
}

/** stdin, if it is a terminal that the program has opened. Touching `process.stdin` would open it, and make synchronous reads of it fail. */
export function openTerminalInput(): Input | undefined {
  const handles = (process as { _getActiveHandles?(): Input[] })._getActiveHandles?.() ?? [];
  return handles.find(({ fd, isTTY }) => fd === 0 && isTTY);
}
