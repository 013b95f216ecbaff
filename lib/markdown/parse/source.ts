/** What is done to a Markdown text before it is parsed. */

const MOST_CHARACTERS = 5_000_000;

/** Throws if the text called `name` is too long to parse in a few seconds. */
export function checkSize(name: string, length: number): void {
  if (length > MOST_CHARACTERS) throw new RangeError(`${name} is too large: it has more than 5,000,000 characters`);
}

/** `text` with line feeds as its only line breaks. */
export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** `text` with a line feed after its last line too. */
export const ended = (text: string): string => (text === '' || text.endsWith('\n') ? text : `${text}\n`);

/** A whole text as lines that each end in a line feed. */
export const normalize = (text: string): string => ended(withLineFeeds(text));

/**
 * The start of YAML or TOML front matter. A text may also start with a rule, so a key must follow at once or after
 * comments, and the end within 200 lines.
 */
const OPENING = String.raw`^\ufeff?(---|\+\+\+)[ \t]*\n`;
const COMMENTS = String.raw`(?:#[^\n]*\n){0,50}`;
const BODY = String.raw`((?=${COMMENTS}[\w"'.-]+ *[:=])(?:[^\n]*\n){1,200}?)`;
const FRONT_MATTER = new RegExp(String.raw`${OPENING}${BODY}(?:\1|\.\.\.)[ \t]*\n`);
const UNFINISHED_FRONT_MATTER = new RegExp(`${OPENING}(?:${BODY}|${COMMENTS})$`);

/** Whether more lines after the first `lines` of a text could make them front matter. */
export const mayBecomeFrontMatter = (lines: string): boolean =>
  UNFINISHED_FRONT_MATTER.test(lines) && !FRONT_MATTER.test(lines);

/** The start of a text, with its front matter as a code block and without a byte order mark. */
export function fenceFrontMatter(text: string): string {
  const fenced = text.replace(FRONT_MATTER, (_, mark: string, body: string) => {
    const longest = (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return `${fence}${mark === '---' ? 'yaml' : 'toml'}\n${body}${fence}\n`;
  });
  return fenced.replace(/^\ufeff/, '');
}
