/** Takes the place of linkify-it. markdown-it always makes one, but uses it only with its `linkify` option, which is off. */
export class LinkifyIt {}
