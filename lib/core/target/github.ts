/** A workflow command of GitHub Actions, escaped as its runner reads it. */
export function githubCommand(name: string, message: string, properties: Record<string, unknown> = {}): string {
  const given = Object.entries(properties).filter(([, value]) => value !== undefined);
  const list = given.map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${name}${list.length > 0 ? ` ${list}` : ''}::${message.replace(/[%\r\n]/g, encodeURIComponent)}\n`;
}
