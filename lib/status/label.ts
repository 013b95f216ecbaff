import { truncateText } from '../core/columns/cut';

/** A label cut to `columns` in its middle, since names such as `@shop/web:build` differ at either end. */
export function shortLabel(label: string, columns: number, { ellipsis }: { ellipsis: string }): string {
  return truncateText(label, Math.max(1, columns), { ellipsis, position: 'middle' });
}
