import { box, list, rule, table, tree } from '../../lib/blocks/index';
import { initialize } from '../../lib/console/init';
import { ATTRIBUTES, BASE_COLORS } from '../../lib/core/sgr/codes';
import { BUILT_IN_ROLES } from '../../lib/core/sgr/roles';
import { DEFAULT_COLUMNS } from '../../lib/core/target/abilities';
import { explain } from '../../lib/core/target/levels';
import { ansi, join, joined, type Styled } from '../../lib/core/text/styled';

const STRIP_WIDTH = 64;

function row(title: string, ...items: unknown[]): void {
  console.log('%s', ansi(title.padEnd(11)).dim, ...items);
}

function swatches(count: number, paint: (swatch: Styled, index: number) => Styled): Styled {
  return joined(Array.from({ length: count }, (_, index) => paint(ansi('█'), index)));
}

function rainbow(swatch: Styled, index: number): Styled {
  const channel = (third: number): number =>
    Math.round(127.5 * (1 + Math.cos(2 * Math.PI * (index / STRIP_WIDTH - third / 3))));
  return swatch.rgb(channel(0), channel(1), channel(2));
}

function showRoles(): void {
  console.log();
  console.log(rule('roles'));
  const roles = join(
    Object.keys(BUILT_IN_ROLES).map((role) => ansi(role).color(role)),
    ' ',
  );
  console.log(table([[roles]], { width: DEFAULT_COLUMNS }));
}

function showBlocks(): void {
  const files = [
    { file: ansi('app.js').cyan, bytes: 48_213, notes: 'wraps to the width of a terminal, and is one line in a file' },
    { file: ansi('日本語.css').cyan, bytes: 912, notes: ansi('over its budget').color('warning') },
  ];
  const sources = tree({ label: 'src', children: [{ label: 'core', children: ['width.ts'] }, 'index.ts'] });
  const steps = list(['install', 'build', ansi('ship').green], { marker: 'number' });
  console.log();
  console.log(rule('blocks'));
  console.log(table(files));
  console.log(table(files, { border: 'round' }));
  console.log(box(table([[sources, steps]]), { title: 'any block nests', style: 'blue' }));
}

export function demo(): void {
  initialize();
  const { level, reason } = explain();
  console.log('%s draws stdout at level %d: %s\n', ansi('ttytint').bold, ansi(level).cyan, reason);

  console.log('%s built %s in %d ms', ansi('✔').color('success'), ansi('dist/app.js').cyan, ansi(412).bold);
  console.log(ansi('! %s is deprecated').color('warning'), ansi('--legacy').underline);
  console.error('%s cannot open %s (this line is on stderr)', ansi('✖').red, ansi('config.json').red.bold);
  console.log();

  const attributes = Object.keys(ATTRIBUTES).filter((name) => name !== 'reset');
  row('attributes', ...attributes.slice(0, 7).map((name) => ansi(name).color(name)));
  row('', ...attributes.slice(7).map((name) => ansi(name).color(name)));
  row('colours', ...BASE_COLORS.map((name) => ansi(name).color(name)));
  row('bright', ...BASE_COLORS.map((name) => ansi(name).color(`${name}Bright`)));
  row('background', ...BASE_COLORS.map((name) => ansi(name).color(`${name === 'black' ? 'white' : 'black'}.${name}`)));
  for (let line = 0; line < 4; line++) {
    row(
      line === 0 ? 'palette' : '',
      swatches(STRIP_WIDTH, (swatch, index) => swatch.ansi256(line * STRIP_WIDTH + index)),
    );
  }
  row('truecolor', swatches(STRIP_WIDTH, rainbow));
  row('link', ansi('nodejs.org').blue.underline.link('https://nodejs.org/'));
  row('safe', ansi('\x1b[2J cannot clear the screen').safe);
  showRoles();
  showBlocks();
}
