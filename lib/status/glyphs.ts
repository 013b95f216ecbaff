export interface Glyphs {
  readonly spinner: string;
  readonly full: string;
  readonly empty: string;
  readonly done: string;
  readonly failed: string;
  readonly stopped: string;
  readonly ellipsis: string;
}

export const GLYPHS: Readonly<Record<'unicode' | 'ascii', Glyphs>> = {
  unicode: { spinner: '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏', full: '█', empty: '░', done: '✔', failed: '✖', stopped: '■', ellipsis: '…' },
  ascii: { spinner: '-\\|/', full: '#', empty: '-', done: '+', failed: 'x', stopped: '-', ellipsis: '...' },
};
