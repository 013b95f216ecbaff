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

/** The glyphs for a target with Unicode, and for one without. */
export const GLYPHS: Readonly<Record<'unicode' | 'ascii', Glyphs>> = {
  unicode: { spinner: '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏', full: '█', empty: '░', done: '✔', failed: '✖', stopped: '■', ellipsis: '…' },
  ascii: { spinner: '-\\|/', full: '#', empty: '-', done: '+', failed: 'x', stopped: '-', ellipsis: '...' },
};
