/** The two things of HTML that do not show as text. */

const COMMENT = /<!--(?:-?>|.*?(?:-->|$))/gs;

/** `<br>` in any of its spellings. */
export const LINE_BREAK = /<br\s*\/?>/gi;

/** `html` without its comments. One that is never closed stays, since it would hide the rest of the text. */
export function withoutComments(html: string): string {
  return html.replace(COMMENT, (comment) => (comment.endsWith('-->') ? '' : comment));
}
