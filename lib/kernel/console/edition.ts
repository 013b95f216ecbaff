/** What a package passes to the console patch. */
import { basicRenderer, type Renderer } from '../text/renderer';
import { finish, prepare } from './arguments';

export interface Edition {
  /** Whether it has nothing beyond the kernel. Its patch then gives way to that of a full package. */
  readonly isBasic: boolean;
  readonly renderer: Renderer;
  readonly prepare: typeof prepare;
  readonly finish: typeof finish;
}

/** The edition of ttytint-core. */
export const BASIC: Edition = { isBasic: true, renderer: basicRenderer, prepare, finish };
