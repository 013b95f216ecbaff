/** Puts ttytint's package in the place of chalk, for the project in the working folder and all its dependencies. */

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { version } from '../../package.json';
import { bytesOf, checkWritable, encodedFor, type Replacement, replaceAll, textOf } from '../swap/files';
import { withoutChalk } from '../swap/lock-file';
import { overrideInManifest } from '../swap/overrides';
import { overrideInSettings, placesFor, settingsIn } from '../swap/pnpm';
import type { JsonObject } from '../swap/project';
import { LOCK_FILES, type Manager, managerOf, PNPM_SETTINGS, parseObject } from '../swap/project';

const TARBALL = `ttytint-chalk-${version}.tgz`;
const SPEC = `file:${TARBALL}`;

/** A replacement, and what it does. */
interface Change extends Replacement {
  readonly purpose: string;
}

/** All is worked out before anything is written, so that a refusal leaves the project as it was. */
function plan(): { manager: Manager; changes: Change[] } {
  const text = textOf('package.json');
  if (text === undefined) throw new Error('there is no package.json here; run this in the root of your project');
  const manifest = parseObject('package.json', text);
  const manager = managerOf(manifest);
  const tarball = readFileSync(require.resolve('#chalk'));
  const changes: Change[] = [{ file: TARBALL, content: tarball, purpose: 'the package that stands in for chalk' }];
  const edit = (file: string, edited: string, purpose: string): unknown =>
    changes.push({ file, content: encodedFor(file, edited), purpose });

  const settings = textOf(PNPM_SETTINGS);
  const { inManifest = false, inSettings = false } = manager === 'pnpm' ? placesFor(manifest, settings) : {};
  // pnpm and Yarn keep catalogs in their settings, and Bun in package.json.
  const settingsFile = { pnpm: PNPM_SETTINGS, yarn: '.yarnrc.yml' }[manager as string];
  const catalogsOf = (): JsonObject =>
    settingsFile
      ? settingsIn(settingsFile, textOf(settingsFile) ?? '')
      : { ...manifest, ...Object(manifest.workspaces) };
  edit('package.json', overrideInManifest(text, manifest, manager, SPEC, inManifest, catalogsOf), 'chalk leads to it');
  if (inSettings) edit(PNPM_SETTINGS, overrideInSettings(settings ?? '', SPEC), 'the override of chalk');
  const integrity = `sha512-${createHash('sha512').update(tarball).digest('base64')}`;
  for (const file of manager === 'npm' ? LOCK_FILES.npm : []) {
    const lock = textOf(file);
    if (lock !== undefined && parseObject(file, lock))
      edit(file, withoutChalk(lock, integrity), "without chalk's entries");
  }
  return { manager, changes: changes.filter(({ file, content }) => !bytesOf(file)?.equals(content)) };
}

/** Makes the swap, and gives the report. It throws an error whose message is for the user. */
export function swapChalk(isDryRun: boolean): string {
  const { manager, changes } = plan();
  const install = `${manager} install`;
  if (changes.length === 0) return `chalk is already swapped. If it is not installed yet, run: ${install}\n`;
  checkWritable(changes);
  if (!isDryRun) replaceAll(changes);
  const lines = changes.map(({ file, purpose }) => `${isDryRun ? 'Would write' : 'Wrote'} ${file}: ${purpose}\n`);
  return `${lines.join('')}${isDryRun ? 'Nothing was changed. After the swap, run' : 'Commit these files, and run'}: ${install}\n`;
}
