/** All of version 0.1.0 that another copy in the same process can see, and all that it asks of that copy. */
const DESCRIBE = Symbol.for('ttytint.describe');

function shared(name, value) {
  const key = Symbol.for(`ttytint.${name}`);
  if (!(key in globalThis)) Object.defineProperty(globalThis, key, { value, configurable: true });
  return globalThis[key];
}

const flags = process.argv.includes('--color')
  ? { mode: 'always', source: '--color', ignored: [] }
  : { mode: 'auto', ignored: [] };
const decision = shared('decision', { flags, chosen: undefined, levels: [], epoch: 0, hasToldWorkers: false });
const state = shared('console', {
  layers: [],
  toStderr: false,
  adaptsEverything: false,
  overrides: [],
  table: undefined,
});

const CODES = {
  red: { open: '\x1b[31m', close: '\x1b[39m', group: 1, color: 1 },
  bold: { open: '\x1b[1m', close: '\x1b[22m', group: 32, color: undefined },
  orange: { open: '\x1b[38;2;255;135;0m', close: '\x1b[39m', group: 1, color: 0x1ff8700 },
  link: { open: '\x1b]8;;http://h/\x1b\\', close: '\x1b]8;;\x1b\\', group: 8192, color: undefined },
};

class Value {
  /** `content` is `{ value }`, `{ parts }` or `{ compose }`. */
  constructor(content, ...names) {
    this.description = { ...content, codes: names.map((name) => CODES[name]), isSafe: false };
  }

  [DESCRIBE]() {
    return this.description;
  }

  toString() {
    return render(this, 0);
  }

  [Symbol.for('nodejs.util.inspect.custom')](_depth, { colors, ttytintLevel }) {
    return render(this, colors ? ttytintLevel : 0);
  }
}

function render(given, level) {
  if (!Object.getPrototypeOf(given)?.[DESCRIBE]) return String(given);
  const { value, parts, compose, codes } = given[DESCRIBE]();
  const show = (inner) => render(inner, level);
  const text = parts ? parts.map(show).join('') : compose ? compose(show, level) : show(value);
  return level === 0 ? text : codes.reduceRight((inside, { open, close }) => open + inside + close, text);
}

function init() {
  if (state.layers.some(({ target }) => target === console)) return;
  const previous = console.log;
  const wrapper = (...args) => {
    const level = (decision.levels[0] ??= (decision.chosen ?? decision.flags).mode === 'always' ? 2 : 0);
    return previous(...(layer.isActive ? [args.map((value) => render(value, level)).join(' ')] : args));
  };
  const layer = { target: console, key: 'log', previous, wrapper, isActive: true };
  state.layers.push(layer);
  console.log = wrapper;
}

function setMode(mode) {
  decision.chosen = { mode, source: `mode is set to ${mode}` };
  decision.levels = [];
  decision.epoch++;
}

module.exports = { CODES, Value, init, setMode };
