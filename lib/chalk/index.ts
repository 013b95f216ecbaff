/** The two faces of the ttytint-chalk package, which stands in for chalk in other people's code. */

import { stderr, stdout } from '../core/host/process';
import { BACKGROUND, backgroundName, TEXT } from '../core/sgr/codes';
import type { Color } from '../core/sgr/color';
import type { ColorLevel } from '../core/sgr/level';
import { NAME_LISTS, supportOf } from '../style/chalk';
import { colorStyle, createMembers, define, stylersBy } from '../style/define';
import { createInstance, forStderr, forStdout, LevelSource } from '../style/styler';
import { COLOR_MODELS, clamped } from './colors';
import { fillTemplate } from './template';

/** chalk takes any value for a level once an instance is made. */
class LenientLevel extends LevelSource {
  override get level(): ColorLevel {
    return super.level;
  }

  override set level(level: ColorLevel) {
    super.level = Math.floor(clamped(level, 3)) as ColorLevel;
  }
}

const MEMBERS = createMembers([...NAME_LISTS.modifierNames, ...NAME_LISTS.colorNames]);
for (const [model, colorOf] of Object.entries(COLOR_MODELS)) {
  for (const [name, layer] of [
    [model, TEXT],
    [backgroundName(model), BACKGROUND],
  ] as const) {
    define(MEMBERS, name, (chain) => {
      const stylerFor = stylersBy(chain, (color: Color) => colorStyle(color, layer));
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

function createChalk(templates: LevelSource['fillTemplate']): object {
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
  // For code that requires chalk 5, as Node 22 lets it.
  Object.defineProperty(chalk, 'default', { value: chalk, writable: true, configurable: true });
  return Object.assign(chalk, { Chalk, chalkStderr, stderr: chalkStderr }, NAME_LISTS);
}

export const chalk4 = createChalk(fillTemplate);
export const chalk5 = createChalk(undefined);
