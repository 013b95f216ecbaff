/** The builders of ansi-fragments, as styled values. */
import { checkChoice, checkColumns, checkCount, checkFunction } from '../core/base/errors';
import { fixText } from '../core/columns/cut';
import { checkLevel, type Level } from '../core/sgr/level';
import { parseSpec, type Spec } from '../core/sgr/spec';
import { PLAIN, type Style } from '../core/sgr/style';
import { stdout } from '../core/stream/host';
import { CANVASES, canvasFor } from '../core/text/canvas';
import { draw } from '../core/text/render';
import { type Compose, Deferred, Parts } from '../core/text/span';
import { joined, type Styled, StyledValue } from '../core/text/styled';

export interface Fragment extends Styled {
  /** The string at `level`, which is that of stdout unless given. */
  build(level?: Level): string;
}

class FragmentValue extends StyledValue {
  override restyle(style: Style, isSafe: boolean): StyledValue {
    return new FragmentValue(this.content, style, isSafe);
  }

  build(level?: Level): string {
    return draw(this, level === undefined ? canvasFor(stdout()) : CANVASES[checkLevel(level)]);
  }
}

function fragment(content: Parts | Deferred, style = PLAIN): Fragment {
  return new FragmentValue(content, style, false) as unknown as Fragment;
}

function composed(compose: Compose): Fragment {
  return fragment(new Deferred(compose));
}

export function color(spec: Spec, ...children: unknown[]): Fragment {
  return fragment(new Parts(children), spec === 'none' ? PLAIN : parseSpec(spec));
}

export function modifier(spec: Spec, ...children: unknown[]): Fragment {
  return color(spec, ...children);
}

export function container(...children: unknown[]): Fragment {
  return fragment(new Parts(children));
}

export function pad(count: number, separator = ' '): Fragment {
  return container(separator.repeat(checkCount('count', checkColumns('count', count))));
}

/** Takes exactly `columns`, by cutting or padding at the side that `bias` names. */
export function fixed(columns: number, bias: 'start' | 'end', ...children: unknown[]): Fragment {
  const room = checkColumns('columns', columns);
  checkChoice('bias', bias, ['start', 'end']);
  const content = joined(children);
  return composed((show) => fixText(show(content), room, bias));
}

/** A condition that is a function is asked each time the fragment is rendered. */
export function ifElse(condition: unknown, ifTrue: unknown, ifFalse: unknown = ''): Fragment {
  return composed((show) => show((typeof condition === 'function' ? condition() : condition) ? ifTrue : ifFalse));
}

export function provide<Value>(value: Value, builder: (value: Value) => unknown): Fragment {
  checkFunction('builder', builder);
  return composed((show) => show(builder(value)));
}
