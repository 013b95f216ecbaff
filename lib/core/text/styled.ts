import type { Address } from '../../kernel/base/text';
import { warnOfTypos } from '../../kernel/base/typos';
import { linkCode } from '../../kernel/sgr/codes';
import { PLAIN, type Style } from '../../kernel/sgr/style';
import { DESCRIBE } from '../../kernel/text/mark';
import type { Renderer } from '../../kernel/text/renderer';
import { Deferred, type Description, Parts } from '../../kernel/text/span';
import { BasicValue, contentOf, separated, withCode } from '../../kernel/text/styled';
import type { StyledChain } from '../../kernel/text/styled-types';
import type { Spec } from '../sgr/spec';
import type { Compose } from './canvas';
import { renderer } from './render';
import { withoutRoles } from './theme';

/** How a link shows. */
export interface LinkOptions {
  /** Writes `text (url)` where links are off. */
  fallback?: boolean | undefined;
}

/**
 * A value with a style, and no escape codes yet. Those are added when it is printed. Each step of a chain returns a
 * new value.
 */
export interface Styled extends StyledChain<Styled> {
  /** Shows control characters and escape sequences as visible text. */
  readonly safe: Styled;
  /** Applies any styles by name, as in `'orange.bold'` or `'error'`. */
  color(spec: Spec): Styled;
  /** Makes it a hyperlink, on terminals that support them. */
  link(url: string | Address, options?: LinkOptions): Styled;
}

/** The kernel's chain with links, roles and `.safe`. */
export class StyledValue extends BasicValue {
  protected override get renderer(): Renderer {
    return renderer;
  }

  override restyle(style: Style, isSafe: boolean): StyledValue {
    return new StyledValue(this.content, style, isSafe);
  }

  get safe(): StyledValue {
    return this.restyle(this.style, true);
  }

  link(url: string, options?: LinkOptions): BasicValue {
    return withCode(this, linkCode(url, Boolean(warnOfTypos('link', options, ['fallback'])?.fallback)));
  }

  override [DESCRIBE](): Description {
    const description = super[DESCRIBE]();
    return this.style.hasRoles ? { ...description, codes: withoutRoles(this.style).codes } : description;
  }
}

/** A styled value with `content` in `style`. */
export function styled(content: unknown, style: Style): Styled {
  return new StyledValue(content, style, false) as unknown as Styled;
}

/** A styled value of parts. They are never read as a format, even if there is only one. */
export function joined(parts: readonly unknown[], style: Style = PLAIN): Styled {
  return styled(new Parts(parts), style);
}

/** Joins values with `separator` between them and keeps their styles, which `Array#join` would drop. */
export function join(values: Iterable<unknown>, separator: unknown = ''): Styled {
  return styled(separated(values, separator), PLAIN);
}

/** A styled value whose text `compose` makes when it is drawn. */
export function deferred(compose: Compose, isFitted = false): Styled {
  return styled(new Deferred(compose, false, isFitted), PLAIN);
}

/** As a template tag, joins text and styled values into one styled value, and keeps their styles. */
export function ansi(strings: TemplateStringsArray, ...values: unknown[]): Styled;
/** Wraps a value so that styles can be chained on it. */
export function ansi(value: unknown): Styled;
export function ansi(value: unknown, ...values: unknown[]): Styled {
  return styled(contentOf(value, values), PLAIN);
}
