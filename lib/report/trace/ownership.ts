/** Which frames are the program's own, and not Node's or a dependency's. */
import { attempt } from '../../kernel/base/attempt';
import { memoize } from '../../kernel/base/cache';
import { fs, paths } from '../../kernel/host/runtime';
import type { StackFrame } from './stack';

/** The folder of the installed package that a path lies in. */
const PACKAGE_FOLDER = /^(?:.*[\\/])?node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]*/;

/** The script may be a link in `.bin`, or be named without its ending. */
const packageOfScript = memoize((script: string): string => {
  const { dirname, basename, join } = paths();
  const real =
    attempt(() => fs().realpathSync(script)) ??
    attempt(() => join(fs().realpathSync(dirname(script)), basename(script)));
  return PACKAGE_FOLDER.exec(real ?? script)?.[0] ?? '';
});

/** Whether a frame has a place outside Node itself. */
export function isInFile({ file, line }: Pick<StackFrame, 'file' | 'line'>): boolean {
  return line !== undefined && !/^node:|^<anonymous>$/.test(file);
}

/** Whether a frame is the program's own. A tool that is itself installed owns the package of its main script. */
export function isOwnFrame(frame: StackFrame): boolean {
  const folder = PACKAGE_FOLDER.exec(frame.file)?.[0];
  return isInFile(frame) && (folder === undefined || folder === packageOfScript(process.argv[1] ?? ''));
}
