import { createModule } from './chalk';
import { MEMBERS } from './members';

const style = createModule<never>(MEMBERS);

declare namespace style {
  export type Styler<Added extends string = never> = import('./surface').Styler<Added>;
  export type ChalkInstance = import('./surface').Styler;
  export type Options = import('./chalk').Options;
  export type ColorSupportLevel = import('../core/sgr/level').Level;
  export type ColorSupport = import('./chalk').ColorSupport;
  export type ColorInfo = import('./chalk').ColorSupport | false;
  export type ModifierName = import('./chalk').ModifierName;
  export type ForegroundColorName = import('./chalk').ForegroundColorName;
  export type BackgroundColorName = import('./chalk').BackgroundColorName;
  export type ColorName = import('./chalk').ColorName;
  export type Modifiers = ModifierName;
  export type ForegroundColor = ForegroundColorName;
  export type BackgroundColor = BackgroundColorName;
  export type Color = ColorName;
}

export = style;
