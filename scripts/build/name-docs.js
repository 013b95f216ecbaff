/** A doc comment for each name of a style or colour. */
const ts = require('typescript');
const { default: cssColors } = require('color-name');

const ATTRIBUTES = {
  'reset plain': 'With every other style off',
  'bold bright': 'Bold',
  'dim faint': 'Dim',
  italic: 'Italic',
  'underline underscore': 'Underlined',
  'doubleUnderline underlineDouble': 'Underlined twice',
  underlineCurly: 'With a curly underline',
  underlineDotted: 'With a dotted underline',
  underlineDashed: 'With a dashed underline',
  overline: 'With a line above',
  'inverse reverse': 'With the colours of text and background swapped',
  'hidden conceal': 'Invisible, though it takes its room',
  reveal: 'No longer invisible',
  'strikethrough strike crossed': 'Struck through',
  blink: 'Blinking',
  blink2: 'Blinking fast, on the few terminals that can',
  frame: 'Framed, on the few terminals that can',
  encircle: 'Encircled, on the few terminals that can',
  fraktur: 'In Fraktur, on the few terminals that can',
  nointensity: 'Neither bold nor dim',
  nounderline: 'Not underlined',
  visible: 'Gives no text at all when colour is off',
};

const BASE = /^(black|red|green|yellow|blue|magenta|cyan|white|gr[ae]y)(Bright)?$/;

function colorOf(name) {
  const [, base, isBright] = BASE.exec(name) ?? [];
  if (base) return `the terminal's ${isBright ? 'bright ' : ''}${base}`;
  if (name === 'normal' || name === 'default') return "the terminal's default colour";
  return cssColors[name] && `this CSS colour, #${Buffer.from(cssColors[name]).toString('hex')}`;
}

function describeName(name) {
  const attribute = Object.keys(ATTRIBUTES).find((names) => names.split(' ').includes(name));
  if (attribute) return ATTRIBUTES[attribute];
  if (/^font\d$/.test(name)) return `In font ${name.at(-1)}, on the few terminals that have fonts`;
  if (name.startsWith('underline')) return `With any underline in ${colorOf(name[9].toLowerCase() + name.slice(10))}`;
  const [, after, before] = /^bg(.+)|(.+)Bg$/.exec(name) ?? [];
  const color = (after && colorOf(after[0].toLowerCase() + after.slice(1))) || colorOf(before ?? name);
  const shown = color || 'this xterm colour';
  if (!after && !before) return `In ${shown}`;
  // The named colours are some hundreds, so their wording counts for the size of the package.
  return shown.startsWith('this') ? `On ${shown}` : `On a background of ${shown}`;
}

/** Replaces the mapped type `NameDocs`, if `source` has it, in its `declarations`. */
function spellOutNameDocs(declarations, source, checker) {
  const alias = source.statements.find(
    (statement) => ts.isTypeAliasDeclaration(statement) && statement.name.text === 'NameDocs',
  );
  if (!alias) return declarations;
  const members = checker
    .getTypeAtLocation(alias)
    .getProperties()
    .map(({ name }) => `/** ${describeName(name)}. */\n${name}:0\n`);
  return declarations.replace(
    /^\/\*\*.*\n(export )?type NameDocs = \{[^}]*\};/m,
    `$1interface NameDocs {\n${members.join('')}}`,
  );
}

module.exports = { spellOutNameDocs };
