/** Puts ttytint's package in the place of chalk, for the project in the working folder and all its dependencies. */
import { createHash } from 'node:crypto';
import { accessSync, constants, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { version } from '../../package.json';
import { withoutChalk } from '../swap/lock-file';
import { overrideInManifest, overrideInPnpmSettings } from '../swap/overrides';
import { LOCK_FILES, type Manager, managerOf, PNPM_SETTINGS, parseObject, textOf } from '../swap/project';

const TARBALL = `ttytint-chalk-${version}.tgz`;

/** What a file is to hold, and what that change does. */
interface Change {
  readonly file: string;
  readonly content: string | Buffer;
  readonly purpose: string;
}

/** All is worked out before anything is written, so that a refusal leaves the project as it was. */
function plan(): { manager: Manager; changes: Change[] } {
  const text = textOf('package.json');
  if (text === undefined) throw new Error('there is no package.json here; run this in the root of your project');
  const manifest = parseObject('package.json', text);
  const manager = managerOf(manifest);
  const [tarball, spec] = [readFileSync(require.resolve('#chalk')), `file:${TARBALL}`];
  const changes: Change[] = [
    { file: TARBALL, content: tarball, purpose: 'the package that stands in for chalk' },
    { file: 'package.json', content: overrideInManifest(text, manifest, manager, spec), purpose: 'chalk leads to it' },
  ];
  if (manager === 'pnpm') {
    const content = overrideInPnpmSettings(textOf(PNPM_SETTINGS) ?? '', spec);
    changes.push({ file: PNPM_SETTINGS, content, purpose: 'the override of chalk' });
  }
  const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
  for (const file of manager === 'npm' ? LOCK_FILES.npm : []) {
    const lock = textOf(file);
    if (lock !== undefined && parseObject(file, lock))
      changes.push({ file, content: withoutChalk(lock, integrity), purpose: "without chalk's entries" });
  }
  const isNew = ({ file, content }: Change): boolean =>
    !existsSync(file) || !readFileSync(file).equals(Buffer.from(content));
  return { manager, changes: changes.filter(isNew) };
}

/** Makes the swap, and gives the report. It throws an error whose message is for the user. */
export function swapChalk(isDryRun: boolean): string {
  const { manager, changes } = plan();
  const install = `${manager} install`;
  if (changes.length === 0) return `chalk is already swapped. If it is not installed yet, run: ${install}\n`;
  for (const { file } of changes) accessSync(existsSync(file) ? file : '.', constants.W_OK);
  if (!isDryRun) for (const { file, content } of changes) writeFileSync(file, content);
  const lines = changes.map(({ file, purpose }) => `${isDryRun ? 'Would write' : 'Wrote'} ${file}: ${purpose}\n`);
  return `${lines.join('')}${isDryRun ? 'Nothing was changed. After the swap, run' : 'Commit these files, and run'}: ${install}\n`;
}
