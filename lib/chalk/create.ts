/** Makes a styler that stands in for chalk. Other people's code calls it, so it throws nowhere that chalk does not. */

import { stderr, stdout } from '../kernel/host/process';
import { BACKGROUND, backgroundName, TEXT, UNDERLINE, UNDERLINE_KIND_NAMES, underlineName } from '../kernel/sgr/codes';
import type { Color } from '../kernel/sgr/color';
import type { ColorLevel } from '../kernel/sgr/level';
import { NAME_LISTS, supportOf } from '../kernel/style/chalk';
import { createMembers, define, stylersBy } from '../kernel/style/define';
import { createInstance, forStderr, forStdout, LevelSource } from '../kernel/style/styler';
import { COLOR_MODELS, clamped } from './colors';
import { chalkStyle } from './lower';

/** chalk takes any value for a level once an instance is made. */
class LenientLevel extends LevelSource {
  override get level(): ColorLevel {
    return super.level;
  }

  override set level(level: ColorLevel) {
    super.level = Math.floor(clamped(level, 3)) as ColorLevel;
  }
}

/** chalk 6 lists the kinds of underline among its modifiers. The list of `ttytint/style` was released without them. */
const modifierNames = NAME_LISTS.modifierNames.flatMap((name) =>
  name === 'underline' ? [name, ...UNDERLINE_KIND_NAMES] : name,
);
const LISTS = { ...NAME_LISTS, modifierNames, modifiers: modifierNames };

const MEMBERS = createMembers([...modifierNames, ...LISTS.colorNames, ...LISTS.underlineColorNames]);
for (const [model, colorOf] of Object.entries(COLOR_MODELS)) {
  for (const [name, layer] of [
    [model, TEXT],
    [backgroundName(model), BACKGROUND],
    [underlineName(model), UNDERLINE],
  ] as const) {
    define(MEMBERS, name, (chain) => {
      const stylerFor = stylersBy(chain, (color: Color) => chalkStyle(color, layer));
      return (...args: unknown[]) => stylerFor(colorOf(...args.flat()));
    });
  }
}

/** It follows the decision, until someone assigns to it. */
function defineSupport(styler: object, name: string, stream: () => object): void {
  Object.defineProperty(styler, name, {
    configurable: true,
    enumerable: true,
    get: () => supportOf(stream()),
    set: (value) => Object.defineProperty(styler, name, { value, writable: true }),
  });
}

/** `templates` fills in a tagged template, where that is more than text. */
export function createChalk(templates: LevelSource['fillTemplate']): object {
  function instance(stream: () => object): ReturnType<typeof createInstance> {
    const source = Object.assign(new LenientLevel(stream), { fillTemplate: templates });
    return Object.assign(createInstance(source, MEMBERS), { Instance: Chalk });
  }

  function Chalk({ level }: { level?: unknown } = {}): object {
    if (level && ![1, 2, 3].includes(level as number))
      throw new Error('The `level` option should be an integer from 0 to 3');
    return Object.assign(instance(forStdout), level === undefined ? {} : { level });
  }

  const [chalk, chalkStderr] = [instance(forStdout), instance(forStderr)];
  defineSupport(chalk, 'supportsColor', stdout);
  defineSupport(chalk, 'supportsColorStderr', stderr);
  defineSupport(chalkStderr, 'supportsColor', stderr);
  // For code that requires chalk 5 or 6, as Node 22 lets it.
  Object.defineProperty(chalk, 'default', { value: chalk, writable: true, configurable: true });
  return Object.assign(chalk, { Chalk, chalkStderr, stderr: chalkStderr }, LISTS);
}
