/** The CI services that obey commands in a job's output, and how data is kept from giving any. */
import { environment } from '../host/process';

/** A service that obeys commands. */
export type CiService = 'github' | 'gitlab' | 'azure' | 'teamcity';

/** Where text goes. No service reads an emulated terminal. */
interface Reader {
  readonly isEmulated?: boolean;
}

/** The service that runs the process and reads what goes to `target`, if it is one of those. */
export function ciService(target?: Reader): CiService | undefined {
  if (target?.isEmulated) return undefined;
  const { env } = environment;
  if (env.GITHUB_ACTIONS === 'true') return 'github';
  if (env.GITLAB_CI === 'true') return 'gitlab';
  return env.TF_BUILD ? 'azure' : env.TEAMCITY_VERSION ? 'teamcity' : undefined;
}

/** Whether a variable that is a switch is on. */
export const isOn = (variable = ''): boolean => !/^(?:|0|false)$/i.test(variable);

/** Whether a CI service runs the process. Azure Pipelines and TeamCity do not set `CI`. */
export function isCi(): boolean {
  return isOn(environment.env.CI) || ciService() === 'azure' || ciService() === 'teamcity';
}

/**
 * The bracket of `##[` (GitHub and Azure), `##vso[` (Azure) and `##teamcity[`, which count anywhere in a line.
 * GitLab's commands need a carriage return, which data never keeps.
 */
export const COMMAND_BRACKET = /(##(?:vso|teamcity)?)\[/gi;

/** Whether the service may find a command in `text`. The text is asked first, so that the environment is seldom read. */
export function mayCommand(text: string): boolean {
  return (text.includes('::') || text.includes('##')) && (ciService() ?? 'gitlab') !== 'gitlab';
}

/**
 * `text` with a backslash in all that the service would obey: before a command's bracket, and on GitHub before a `::`
 * that follows `before`, which is the start of a line unless given.
 */
export function defuse(text: string, target?: Reader, before = /^((?:[^\S\n]|\x1b\[[\d;:]*m)*)::/gm): string {
  if (!mayCommand(text) || target?.isEmulated) return text;
  return (ciService() === 'github' ? text.replace(before, '$1\\::') : text).replace(COMMAND_BRACKET, '$1\\[');
}

/** A workflow command of GitHub Actions, escaped as its runner reads it. */
export function githubCommand(name: string, message: string, properties: Record<string, unknown> = {}): string {
  const given = Object.entries(properties).filter(([, value]) => value !== undefined);
  const list = given.map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${name}${list.length > 0 ? ` ${list}` : ''}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
