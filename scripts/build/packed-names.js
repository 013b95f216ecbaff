/** Packs the two long lists of colour names, each to be unpacked at its first use. That takes 4 kB off a minified bundle. */
const { default: cssColors } = require('color-name');
const { packText } = require('./pack-text');

/** An expression for the entries of `color-name`. They are packed as in `aqua00FFFF`, where no name runs into a capital. */
function cssEntries() {
  const colors = Object.entries(cssColors).map(([name, rgb]) => name + Buffer.from(rgb).toString('hex').toUpperCase());
  return `${packText(colors.join(''))}.match(/[a-z]+.{6}/g).map((color) => {
    const rgb = Number('0x' + color.slice(-6));
    return [color.slice(0, -6), [rgb >> 16, (rgb >> 8) & 255, rgb & 255]];
  })`;
}

/** An expression for the xterm names in `list`. A name that comes again is packed as the index of its first entry. */
function xtermNames(list) {
  const names = list.match(/\w+/g).map((name, index, all) => (all.indexOf(name) < index ? all.indexOf(name) : name));
  return `${packText(names.join(' '))}.split(' ').map((name, _, names) => names[name] ?? name)`;
}

/** Packing takes half a second, and every kind of output asks for it. */
let packed;

const packedNames = {
  name: 'packed-names',
  transform(code, id) {
    if (!id.endsWith('color-names.ts')) return null;
    packed ??= code
      .replace("import colorNames from 'color-name';", '')
      .replace('Object.entries(colorNames)', cssEntries)
      .replace(/\[\s*('Black',[^\]]*)\] as const/, (_, list) => xtermNames(list));
    return packed;
  },
};

module.exports = { packedNames };
