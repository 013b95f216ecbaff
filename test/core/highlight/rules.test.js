/** Each rule of ours has a line that needs it, and the snapshot says how that line looks. */
const t = require('tap');
const { CODE_ROLES, grammarScanner } = require('../../../lib/core/highlight/grammar-scanner.ts');
const realRules = require('../../../lib/core/highlight/grammars/rules.ts');
const { highlight } = require('../../../lib/highlight/index.ts');
const { render } = require('../../../lib/index.ts');
const { createTerminal } = require('../../../lib/testing/index.ts');
const SAMPLES = require('./rule-samples');
const { requireAfresh } = require('../../helpers/afresh');

t.test('the samples look as they should', async (t) => {
  for (const [language, [, source]] of Object.entries(SAMPLES)) {
    const terminal = createTerminal({ columns: 200, rows: 50 });
    terminal.write(render(highlight(source, { language }), terminal));
    t.matchSnapshot(terminal.markup(), language);
  }
});

const nameOf = (rule) => (Array.isArray(rule) ? String(rule[0]) : `${rule.start} to ${rule.end}`);

/** The runs of every sample of a file, with only the rules that `keeps` accepts. */
function runsWith(file, keeps) {
  const withRules = (rules, base) => realRules.withRules(rules.filter(keeps), base);
  const grammars = requireAfresh(`core/highlight/grammars/${file}.ts`, {
    'core/highlight/grammars/rules.ts': { ...realRules, withRules },
  });
  const samples = Object.entries(SAMPLES).filter(([, [name]]) => name === file);
  return JSON.stringify(
    samples.map(([language, [, source]]) => {
      const scanner = grammarScanner(grammars[language], { ...CODE_ROLES, def: 'property' });
      return source.split('\n').map((line) => scanner.next(line).map(({ end, style }) => [end, style.codes[0]?.role]));
    }),
  );
}

t.test('without any one rule, a sample looks different', async (t) => {
  /** A rule that several files share is needed if one of them needs it. */
  const isNeeded = new Map();
  for (const file of new Set(Object.values(SAMPLES).map(([name]) => name))) {
    const names = new Set();
    const whole = runsWith(file, (rule) => names.add(nameOf(rule)));
    for (const name of names)
      isNeeded.set(name, isNeeded.get(name) || runsWith(file, (rule) => nameOf(rule) !== name) !== whole);
  }
  t.ok(isNeeded.size > 100);
  // YAML takes a run of spaces at once only to stay linear in time.
  t.strictSame(
    [...isNeeded.keys()].filter((name) => !isNeeded.get(name)),
    ['/\\s+/'],
  );
});
