/** What Linux tells of this process as a shell's job. Other systems have no cheap way to ask. */
import { fs } from '../../kernel/host/runtime';

/** Runs `read` on Node's `fs`, or gives undefined where there is no `/proc` or no right to read it. */
export function fromProc<Result>(read: (files: ReturnType<typeof fs>) => Result): Result | undefined {
  try {
    // Deno would stop to ask the user.
    return 'Deno' in globalThis ? undefined : read(fs());
  } catch {
    return undefined;
  }
}

/** Whether the terminal belongs to another job, as after `app &` or `bg`. */
export function isBackgroundJob(): boolean {
  const stat = fromProc((files) => files.readFileSync('/proc/self/stat', 'latin1')) ?? '';
  // The fields after the program's name, which may itself hold spaces and brackets.
  const [, , group, , , foregroundGroup] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return Number(foregroundGroup) > 0 && group !== foregroundGroup;
}
