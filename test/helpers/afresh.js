/** Loads sources anew, with some of their imports replaced. tap's mock plugin would do it, but slows the start of every test file. */
const Module = require('node:module');
const path = require('node:path');

const LIB = path.join(__dirname, '../../lib');

/** A new instance of `file` and of all that it imports from lib. Paths start at lib, and `standIns` may also name a package. */
function requireAfresh(file, standIns = {}) {
  const loaded = new Map();
  function load(fileName) {
    const name = path.relative(LIB, fileName);
    if (name in standIns) return standIns[name];
    if (!loaded.has(name)) {
      const module = new Module(fileName);
      const plainRequire = Module.createRequire(fileName);
      module.require = (id) => standIns[id] ?? (id.startsWith('.') ? load(plainRequire.resolve(id)) : plainRequire(id));
      module.load(fileName);
      loaded.set(name, module.exports);
    }
    return loaded.get(name);
  }
  return load(path.join(LIB, file));
}

module.exports = { requireAfresh };
