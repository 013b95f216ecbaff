/** Writes the two long lists of colour names as strings. A minifier cannot, and it takes 2 kB off a user's bundle. */
const { default: cssColors } = require('color-name');

/** As in `aqua00FFFF`. The digits are capitals, so no name runs into them. */
const CSS = Object.entries(cssColors).map(([name, rgb]) => name + Buffer.from(rgb).toString('hex').toUpperCase());

const packedNames = {
  name: 'packed-names',
  load(id) {
    if (!/node_modules.color-name.index/.test(id)) return null;
    return `const unpack = (colors) => Object.fromEntries(colors.match(/[a-z]+.{6}/g).map((color) => {
      const rgb = Number('0x' + color.slice(-6));
      return [color.slice(0, -6), [rgb >> 16, (rgb >> 8) & 255, rgb & 255]];
    }));
    export default /* @__PURE__ */ unpack('${CSS.join('')}');`;
  },
  transform(code, id) {
    if (!id.endsWith('color-names.ts')) return null;
    return code.replace(/\[\s*('Black',[^\]]*)\] as const/, (_, list) => {
      // A name that comes again is written as the index of its first entry.
      const names = list
        .match(/\w+/g)
        .map((name, index, all) => (all.indexOf(name) < index ? all.indexOf(name) : name));
      return `'${names.join(' ')}'.split(' ').map((name, _, names) => names[name] ?? name)`;
    });
  },
};

module.exports = { packedNames };
