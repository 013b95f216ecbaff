/** The files of the user's project, and the package manager that it uses. */
import { existsSync } from 'node:fs';
import path from 'node:path';
import { isObject } from '../../lib/kernel/base/errors';
import { textOf } from './files';

/** The lock files of each package manager. */
export const LOCK_FILES = {
  npm: ['package-lock.json', 'npm-shrinkwrap.json'],
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
} as const;

export type Manager = keyof typeof LOCK_FILES;
export type JsonObject = Record<string, unknown>;

export const PNPM_SETTINGS = 'pnpm-workspace.yaml';
const MANAGERS = Object.keys(LOCK_FILES) as Manager[];

/** The object in the text of a JSON file. */
export function parseObject(file: string, text: string): JsonObject {
  try {
    const value: unknown = JSON.parse(text.replace(/^\ufeff/, ''));
    if (isObject(value) && !Array.isArray(value)) return value as JsonObject;
  } catch (error) {
    throw new Error(`${file} is not valid JSON: ${(error as Error).message}`);
  }
  throw new Error(`${file} does not hold an object`);
}

const lockersOf = (folder: string): Manager[] =>
  MANAGERS.filter((manager) => LOCK_FILES[manager].some((file) => existsSync(path.join(folder, file))));

/** The root of the workspace above `folder`, if it has one. Only an override there counts. */
function workspaceAbove(folder: string): string | undefined {
  const parent = path.dirname(folder);
  if (parent === folder) return undefined;
  const hasWorkspaces = /"workspaces"\s*:/.test(textOf(path.join(parent, 'package.json')) ?? '');
  return hasWorkspaces || existsSync(path.join(parent, PNPM_SETTINGS)) ? parent : workspaceAbove(parent);
}

/** The manager that the manifest names, or else that of the lock file, or else the one that started this command. */
export function managerOf({ packageManager }: JsonObject): Manager {
  const lockers = lockersOf('.');
  const root = lockers.length === 0 && workspaceAbove(process.cwd());
  if (root) throw new Error(`an override counts only in the root of a workspace, so run this in ${root}`);
  const named = MANAGERS.find((name) => String(packageManager).startsWith(`${name}@`));
  if (named || lockers.length === 1) return named ?? lockers[0];
  const running = MANAGERS.find((name) => process.env.npm_config_user_agent?.startsWith(`${name}/`));
  if (lockers.length === 0) return running ?? 'npm';
  throw new Error(`there are lock files of ${lockers.join(' and ')}; name one as "packageManager" in package.json`);
}
