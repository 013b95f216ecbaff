/** The builders of ansi-fragments, as styled values. */

import { fixText } from '../core/columns/cut';
import { parseSpec, type Spec } from '../core/sgr/spec';
import type { DrawingTarget } from '../core/target/target';
import type { Compose } from '../core/text/canvas';
import { CANVASES, canvasFor } from '../core/text/canvas';
import { draw } from '../core/text/render';
import { type Styled, StyledValue } from '../core/text/styled';
import { checkChoice, checkColumns, checkCount, checkFunction } from '../kernel/base/errors';
import { streamForStrings } from '../kernel/host/auto';
import { stdout } from '../kernel/host/process';
import { type ColorLevel, checkLevel } from '../kernel/sgr/level';
import { PLAIN, type Style } from '../kernel/sgr/style';
import { Deferred, Parts, spanOf } from '../kernel/text/span';

/** A styled value that can also build its own string. */
export interface Fragment extends Styled {
  /** Returns the string at a colour level. The default is the level of stdout. */
  build(level?: ColorLevel): string;
}

class FragmentValue extends StyledValue {
  override restyle(style: Style, isSafe: boolean): StyledValue {
    return new FragmentValue(this.content, style, isSafe);
  }

  build(level?: ColorLevel): string {
    return draw(this, level === undefined ? canvasFor(streamForStrings(stdout)) : CANVASES[checkLevel(level)]);
  }
}

function fragment(content: Parts | Deferred<DrawingTarget>, style = PLAIN): Fragment {
  return new FragmentValue(content, style, false) as unknown as Fragment;
}

/** Any other object with a `build` method is a fragment too, and is built each time it is drawn. */
function childOf(child: unknown): unknown {
  const isForeign = typeof (child as Fragment | undefined)?.build === 'function' && !spanOf(child);
  return isForeign ? composed((show) => show((child as Fragment).build())) : child;
}

function composed(compose: Compose): Fragment {
  return fragment(new Deferred(compose));
}

/** Returns the children in a style. `'none'` means no style. */
export function color(spec: Spec, ...children: unknown[]): Fragment {
  return fragment(new Parts(children.map(childOf)), parseSpec(spec));
}

/** Returns the children in a style, as `color` does. */
export function modifier(spec: Spec, ...children: unknown[]): Fragment {
  return color(spec, ...children);
}

/** Returns the children joined together. */
export function container(...children: unknown[]): Fragment {
  return fragment(new Parts(children.map(childOf)));
}

/** Returns `separator` repeated `count` times. */
export function pad(count: number, separator = ' '): Fragment {
  return container(separator.repeat(checkCount('count', checkColumns('count', count))));
}

/** Returns the children in exactly `columns`, cut or padded at the side that `bias` names. */
export function fixed(columns: number, bias: 'start' | 'end', ...children: unknown[]): Fragment {
  const room = checkColumns('columns', columns);
  checkChoice('bias', bias, ['start', 'end']);
  const content = container(...children);
  return composed((show) => fixText(show(content), room, bias));
}

/** Shows `ifTrue` or `ifFalse`. A condition that is a function is called each time the fragment is rendered. */
export function ifElse(condition: unknown, ifTrue: unknown, ifFalse: unknown = ''): Fragment {
  return composed((show) =>
    show(childOf((typeof condition === 'function' ? condition() : condition) ? ifTrue : ifFalse)),
  );
}

/** Shows `builder(value)`, which is called each time the fragment is rendered. */
export function provide<Value>(value: Value, builder: (value: Value) => unknown): Fragment {
  checkFunction('builder', builder);
  return composed((show) => show(childOf(builder(value))));
}
