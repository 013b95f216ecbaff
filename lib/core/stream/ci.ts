/** The CI services that obey commands in a job's output, and how data is kept from giving any. */
import { environment } from './host';

/** The service that runs the process, if it is one of those. */
export function ciService(): 'github' | 'gitlab' | undefined {
  const { GITHUB_ACTIONS, GITLAB_CI } = environment.env;
  return GITHUB_ACTIONS === 'true' ? 'github' : GITLAB_CI === 'true' ? 'gitlab' : undefined;
}

/** Whether GitHub's runner may find a command in `text`. It is cheap, so that the environment is seldom read. */
export function mayCommand(text: string): boolean {
  return (text.includes('::') || text.includes('##[')) && ciService() === 'github';
}

/**
 * `text` with a backslash in all that GitHub's runner would obey: `::` after `before`, which is the start
 * of a line unless given, and `##[` anywhere. GitLab's commands need a carriage return, which data never keeps.
 */
export function defuse(text: string, before = /^((?:[^\S\n]|\x1b\[[\d;:]*m)*)::/gm): string {
  return mayCommand(text) ? text.replace(before, '$1\\::').replaceAll('##[', '##\\[') : text;
}

/** A workflow command of GitHub Actions, escaped as its runner reads it. */
export function githubCommand(name: string, message: string, properties: Record<string, unknown> = {}): string {
  const given = Object.entries(properties).filter(([, value]) => value !== undefined);
  const list = given.map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${name}${list.length > 0 ? ` ${list}` : ''}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
