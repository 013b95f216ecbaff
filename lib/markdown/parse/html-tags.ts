/** The HTML that GitHub allows, and that is drawn. Any other tag is text. */

const COMMENT = /<!--(?:-?>|.*?(?:-->|$))/gs;
const namesOf = (list: string): ReadonlySet<string> => new Set(list.split(' '));

/** The tags that start a block. */
export const BLOCK_TAGS = namesOf(
  'h1 h2 h3 h4 h5 h6 p div center section figure figcaption details summary blockquote pre hr ul ol li dl dt dd table caption thead tbody tfoot tr td th',
);
/** The tags inside a text. */
export const INLINE_TAGS = namesOf(
  'a img br wbr b strong i em var cite s del strike u ins mark code tt samp kbd sub sup q span small abbr picture source',
);

/** A whole tag. Its groups are the slash of an end tag, the name, and the attributes. */
export const TAG = /<(\/?)([a-z][a-z\d]*)((?:\s+[\w:.-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>`]+))?)*)\s*\/?>/gi;

/** A tag that is drawn. */
export interface Tag {
  readonly name: string;
  readonly isEnd: boolean;
  readonly attributes: string;
}

const WHOLE_TAG = new RegExp(`^${TAG.source}$`, 'i');

/** The tag that `html` is, if that is one of those which are drawn. */
export function readTag(html: string): Tag | undefined {
  const [, slash, given = '', attributes] = WHOLE_TAG.exec(html) ?? [];
  const name = given.toLowerCase();
  const isEnd = slash !== '';
  // An end tag has no attributes, so with any it only looks like one.
  return (BLOCK_TAGS.has(name) || INLINE_TAGS.has(name)) && !(isEnd && attributes)
    ? { name, isEnd, attributes }
    : undefined;
}

/** The value of an attribute as it is written, or undefined. */
export function attributeOf({ attributes }: Tag, name: string): string | undefined {
  const all = attributes.matchAll(/([\w:.-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g);
  const found = [...all].find(([, key]) => key.toLowerCase() === name);
  return found && (found[2] ?? found[3] ?? found[4] ?? '');
}

/** `html` without its comments. One that is never closed stays, since it would hide the rest of the text. */
export function withoutComments(html: string): string {
  return html.replace(COMMENT, (comment) => (comment.endsWith('-->') ? '' : comment));
}
