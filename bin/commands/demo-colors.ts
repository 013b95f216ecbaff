/** The attributes, palettes and roles, as this terminal shows them. */
import { block } from '../../lib/blocks/index';
import { BUILT_IN_ROLES } from '../../lib/core/sgr/roles';
import { ansi, join, type Styled } from '../../lib/core/text/styled';
import { ATTRIBUTES, BASE_COLORS } from '../../lib/kernel/sgr/codes';
import { heading, say } from './demo';

const PALETTE_SIZE = 256;

function showNames(title: string, names: readonly string[], specOf = (name: string): string => name): void {
  heading(title);
  say(
    join(
      names.map((name) => ansi(name).color(specOf(name))),
      ' ',
    ),
  );
}

function swatches(count: number, paint: (swatch: Styled, index: number) => Styled): Styled {
  return join(Array.from({ length: count }, (_, index) => paint(ansi('█'), index)));
}

function paletteRows(columns: number): Styled[] {
  const width = columns < 64 ? 32 : 64;
  return Array.from({ length: PALETTE_SIZE / width }, (_, row) =>
    swatches(width, (swatch, index) => swatch.ansi256(row * width + index)),
  );
}

function rainbow(columns: number): Styled {
  return swatches(columns, (swatch, index) => {
    const channel = (third: number): number => 127.5 * (1 + Math.cos(2 * Math.PI * (index / columns - third / 3)));
    return swatch.rgb(channel(0), channel(1), channel(2));
  });
}

/** Shows them. The console must be patched. */
export function demoColors(): void {
  showNames(
    'attributes',
    Object.keys(ATTRIBUTES).filter((name) => name !== 'reset'),
  );
  showNames('colours', [...BASE_COLORS, ...BASE_COLORS.map((name) => `${name}Bright`)]);
  showNames('backgrounds', BASE_COLORS, (name) => `${name === 'black' ? 'white' : 'black'}.${name}`);
  heading('palette');
  console.log(block(paletteRows));
  heading('truecolor');
  console.log(block(rainbow));
  showNames('roles', Object.keys(BUILT_IN_ROLES));
  heading('links');
  console.log(ansi('nodejs.org').color('linkText').link('https://nodejs.org/'));
}
