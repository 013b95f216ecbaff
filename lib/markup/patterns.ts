import type { Alias, Aliases } from './aliases';
import type { Look, Node } from './tree';

/** `true` gives `*bold*` and `_underline_`. A table of regular expressions and aliases adds to those. */
export type PatternAliases = boolean | Readonly<Record<string, Alias>>;

export interface Pattern {
  readonly expression: RegExp;
  readonly look: Look;
}

/** The marks must hug their text and stand outside words, which spares `snake_case` and `2 * 3 * 4`. */
function between(mark: string): string {
  return String.raw`(?<![\p{L}\p{N}${mark}])[${mark}](?=\S)([^${mark}\n]+)(?<=\S)[${mark}](?![\p{L}\p{N}])`;
}

export function readPatterns(option: PatternAliases, aliases: Aliases): Pattern[] {
  if (!option) return [];
  const pattern = (expression: RegExp, alias: Alias): Pattern => ({ expression, look: aliases.lookOf(alias, false) });
  return [
    ...Object.entries(option).map(([source, alias]) => pattern(new RegExp(source, 'g'), alias)),
    pattern(new RegExp(between('*'), 'gu'), 'bold'),
    pattern(new RegExp(between('_'), 'gu'), 'underline'),
  ];
}

/** A match shows its first group, or else the whole of it. The other patterns also apply inside it. */
export function applyPatterns(text: string, patterns: readonly Pattern[], leaves: (text: string) => Node[]): Node[] {
  const found = patterns.flatMap((pattern) =>
    [...text.matchAll(pattern.expression)].map((match) => ({ pattern, match })),
  );
  const nodes: Node[][] = [];
  let copied = 0;
  for (const { pattern, match } of found.sort((first, second) => first.match.index - second.match.index)) {
    if (match.index < copied || match[0] === '') continue;
    const others = patterns.filter((other) => other !== pattern);
    const children = applyPatterns(match[1] ?? match[0], others, leaves);
    nodes.push(leaves(text.slice(copied, match.index)), [{ look: pattern.look, children }]);
    copied = match.index + match[0].length;
  }
  return [...nodes.flat(), ...leaves(text.slice(copied))];
}
