/** The CI services that obey commands in a job's output, and how data is kept from giving any. */
import type { Variables } from '../../kernel/host/process';
import { type Placement, surroundingsOfTarget } from './surroundings';

/** A service that obeys commands. */
export type CiService = 'github' | 'gitlab' | 'azure' | 'teamcity';

/** The service that reads the output, if it is one of those. */
export function ciService(env: Variables): CiService | undefined {
  if (env.GITHUB_ACTIONS === 'true') return 'github';
  if (env.GITLAB_CI === 'true') return 'gitlab';
  return env.TF_BUILD ? 'azure' : env.TEAMCITY_VERSION ? 'teamcity' : undefined;
}

/** Whether a variable that is a switch is on. */
export const isOn = (variable = ''): boolean => !/^(?:|0|false)$/i.test(variable);

/** Whether a CI service runs the process. Azure Pipelines and TeamCity do not set `CI`. */
export function isCi(env: Variables): boolean {
  return isOn(env.CI) || ['azure', 'teamcity'].includes(ciService(env) as string);
}

/**
 * The bracket of `##[` (GitHub and Azure), `##vso[` (Azure) and `##teamcity[`, which count anywhere in a line.
 * GitLab's commands need a carriage return, which data never keeps.
 */
export const COMMAND_BRACKET = /(##(?:vso|teamcity)?)\[/gi;

/** Whether the service may find a command in `text`. The text is asked first, so that the environment is seldom read. */
export function mayCommand(text: string, env: Variables): boolean {
  return (text.includes('::') || text.includes('##')) && (ciService(env) ?? 'gitlab') !== 'gitlab';
}

/**
 * `text` with a backslash in all that the service would obey: before a command's bracket, and on GitHub before a `::`
 * that follows `before`, which is the start of a line unless given.
 */
export function defuse(text: string, target: Placement, before = /^((?:[^\S\n]|\x1b\[[\d;:]*m)*)::/gm): string {
  const { env } = surroundingsOfTarget(target);
  if (!mayCommand(text, env)) return text;
  return (ciService(env) === 'github' ? text.replace(before, '$1\\::') : text).replace(COMMAND_BRACKET, '$1\\[');
}
