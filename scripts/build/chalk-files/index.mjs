import faces from './chalk.js';

export default faces.chalk5;
export const { Chalk, Instance, chalkStderr, stderr, supportsColor, supportsColorStderr } = faces.chalk5;
export const { modifierNames, foregroundColorNames, backgroundColorNames, underlineColorNames, colorNames } =
  faces.chalk5;
export const { modifiers, foregroundColors, backgroundColors, colors } = faces.chalk5;
