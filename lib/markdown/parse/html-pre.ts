import { attributeOf, readTag, TAG } from './html-tags';
import { decodeEntities } from './parser';

/** The text inside a `pre`. It has no links, so an address follows its text. */
export function preText(html: string): string {
  let link: { address: string; start: number } | undefined;
  const text = html.replace(TAG, (found: string, _slash, _name, _attributes, index: number) => {
    const tag = readTag(found);
    if (!tag) return found;
    if (tag.name === 'img') {
      const alt = attributeOf(tag, 'alt') ?? '';
      return link ? alt : alt + addressAfter(alt, attributeOf(tag, 'src') ?? '');
    }
    if (tag.name !== 'a') return tag.name === 'br' ? '\n' : '';
    const ended = link;
    link = tag.isEnd ? undefined : { address: attributeOf(tag, 'href') ?? '', start: index + found.length };
    return ended ? addressAfter(html.slice(ended.start, index), ended.address) : '';
  });
  return decodeEntities(text).replace(/^\n/, '').trimEnd();
}

function addressAfter(text: string, address: string): string {
  if (address === '' || address === text || address.startsWith('#')) return '';
  return text === '' ? address : ` (${address})`;
}
