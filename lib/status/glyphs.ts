import { environment } from '../core/stream/host';
import type { Target } from '../core/stream/target';

/** The characters that rows are drawn with. */
export interface Glyphs {
  readonly spinner: string;
  readonly full: string;
  readonly empty: string;
  readonly done: string;
  readonly failed: string;
  readonly stopped: string;
  readonly ellipsis: string;
}

const UNICODE: Glyphs = {
  spinner: '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏',
  full: '█',
  empty: '░',
  done: '✔',
  failed: '✖',
  stopped: '■',
  ellipsis: '…',
};
const ASCII: Glyphs = {
  spinner: '-\\|/',
  full: '#',
  empty: '-',
  done: '+',
  failed: 'x',
  stopped: '-',
  ellipsis: '...',
};
/** The fonts of the Linux console have the blocks of a bar, but no braille or marks. */
const LINUX_CONSOLE: Glyphs = { ...ASCII, full: UNICODE.full, empty: UNICODE.empty };

/** The glyphs that `target` can show. */
export function glyphsFor({ unicode }: Target): Glyphs {
  if (!unicode) return ASCII;
  return environment.env.TERM?.startsWith('linux') ? LINUX_CONSOLE : UNICODE;
}
